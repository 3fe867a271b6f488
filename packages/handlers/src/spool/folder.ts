// A spool holds one folder, a queue, for each handler that has written to it. A queue's name says who owns
// it, so that one atomic rename takes it over.

import { join } from 'node:path';
import { clock } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { namesIn } from '../runtime/names-in.ts';
import type { Label } from './label.ts';

/** The owner of a queue that anyone may take. */
export const NO_OWNER = 'free';

/** One handler's use of a spool. */
export interface SpoolSettings {
  folder: string;
  maxBytes: number;
  fsync?: boolean | undefined;
  label: Label;
  /** The id of the queue that it writes. */
  id: string;
  owner: string;
}

/** The parts of a queue's name. */
export interface QueueName {
  label: Label;
  /** Ids sort by age. */
  id: string;
  owner: string;
}

/** Makes a spool's folder. A failure is left for the first record to report, since it may pass. */
export function makeSpoolFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  } catch {
    // The writer tries again.
  }
}

/** An id for a new queue. */
export function newQueueId(): string {
  const microseconds = Math.round(1000 * (performance.timeOrigin + performance.now()));
  return `${microseconds}-${Math.random().toString(36).slice(2, 8)}`;
}

/** The path of a queue. */
export function queuePath(folder: string, { label, id, owner }: QueueName): string {
  return join(folder, `${label}.${id}.${owner}`);
}

/** The queues of a spool, oldest first. Other files are left alone. */
export function listQueues(folder: string): QueueName[] {
  const queues = namesIn(folder).flatMap((name) => {
    const [, label, id = '', owner = ''] = /^(v\d+\.[\w-]+)\.(\d+-\w*)\.([\w-]+)$/.exec(name) ?? [];
    return label ? [{ label, id, owner }] : [];
  });
  return queues.sort(byAge);
}

/** Sorts queues, oldest first. */
export function byAge(a: { id: string }, b: { id: string }): number {
  return a.id < b.id ? -1 : 1;
}

/** The path of the segment whose first record has this number. */
export function segmentPath(queue: string, first: number): string {
  return join(queue, `${String(first).padStart(15, '0')}.seg`);
}

/** The first record number of each of a queue's segments, in order. */
export function listSegments(queue: string): number[] {
  const names = namesIn(queue).filter((name) => /^\d{15}\.seg$/.test(name));
  return names.map((name) => Number.parseInt(name, 10)).sort((a, b) => a - b);
}

/** Shows other machines and containers that a queue's owner lives. Returns false if it is gone, or no longer ours to change. */
export function renewLease(queue: string): boolean {
  try {
    const now = new Date(clock.wallTime());
    fs.utimesSync(queue, now, now);
    return true;
  } catch (error) {
    return !['ENOENT', 'EACCES', 'EPERM'].includes(codeOf(error) ?? '');
  }
}

/** Gives every queue of this owner to `heir`, or else frees it, so that the next handler need not wait. */
export function releaseQueues({ folder, owner }: SpoolSettings, heir = NO_OWNER): void {
  try {
    for (const name of listQueues(folder).filter((each) => each.owner === owner)) {
      fs.renameSync(queuePath(folder, name), queuePath(folder, { ...name, owner: heir }));
    }
  } catch {
    // They are taken over all the same once this thread has ended.
  }
}
