// Each short run in an outage leaves a queue. Merging them keeps every later start, and the final drain, quick.
import { fs } from '../runtime/fs.ts';
import { queuePath, type SpoolSettings } from './folder.ts';
import { deleteQueue, type QueueEvents, QueueReader } from './queue-reader.ts';
import { SpoolWriter } from './spool-writer.ts';

/** Fewer queues than this are not worth merging. */
const MIN_QUEUES = 8;
const SMALL_QUEUE_BYTES = 256 * 1024;

/** A queue that has been taken over. */
export interface Adopted {
  id: string;
  reader: QueueReader;
}

/** The same records in the same order, with each long run of small queues turned into one. */
export function mergeSmallQueues(queues: Adopted[], settings: SpoolSettings, events: QueueEvents): Adopted[] {
  const runs: Adopted[][] = [[]];
  for (const queue of queues) {
    if (queue.reader.soleSegmentBytes <= SMALL_QUEUE_BYTES) runs.at(-1)?.push(queue);
    else runs.push([queue], []);
  }
  return runs.flatMap((run) => (run.length < MIN_QUEUES ? run : merge(run, settings, events)));
}

/** Each queue is deleted as soon as it is copied, so a kill or a full disk repeats one small queue at most. */
function merge(run: Adopted[], settings: SpoolSettings, events: QueueEvents): Adopted[] {
  const first = run[0] as Adopted;
  const target = { ...settings, id: `${first.id}m`, maxBytes: Infinity };
  const writer = new SpoolWriter(target);
  let [id, path, copied] = [target.id, queuePath(settings.folder, target), 0];
  try {
    for (const { reader } of run) {
      for (const { packet } of reader.waiting()) writer.append(Buffer.from(packet, 'latin1'));
      deleteQueue(reader.path);
      copied++;
    }
    writer.close();
    // Or else the id would grow with every merge.
    fs.renameSync(path, first.reader.path);
    [id, path] = [first.id, first.reader.path];
  } catch {
    // The rest stay as they are.
    writer.close();
  }
  try {
    return [{ id, reader: new QueueReader(path, false, events) }, ...run.slice(copied)];
  } finally {
    for (const { reader } of run.slice(0, copied)) reader.abandon();
  }
}
