import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { seeded } from '../../../../tooling/faults/random.ts';
import { tempFolder } from '../../../../tooling/support/folder.ts';
import { readEntries } from './entry.ts';
import { listSegments, queuePath, segmentPath } from './folder.ts';
import { QueueReader } from './queue-reader.ts';
import { SpoolWriter } from './spool-writer.ts';

it('reads an entry as the manual lays it out', () => {
  const body = Buffer.from(['00000002', '000000000007', '6869'].join(''), 'hex');
  const checksum = gzipSync(body).subarray(-8, -4).reverse();
  const bytes = Buffer.concat([Buffer.from('ff4c', 'hex'), checksum, body]);
  expect(readEntries(bytes)).toEqual({ entries: [{ number: 7, packet: 'hi', offset: 0 }], end: 18 });
});

it('gives every undamaged record once and in order, and nothing else, after 200 seeded mutations', () => {
  const folder = tempFolder();
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed * 7919);
    const noise = (length) => Buffer.from(Array.from({ length }, () => (random(4) ? random(256) : 0xff)));
    const settings = {
      folder: `${folder}/${seed}`,
      maxBytes: 16_000,
      label: 'v2.k',
      id: '1-a',
      owner: 'free',
    };
    const writer = new SpoolWriter(settings);
    const written = Array.from({ length: 40 }, (_, n) =>
      Buffer.concat([Buffer.from(`${n}:`), noise(random(120)), Buffer.from(';')]),
    );
    for (const record of written) writer.append(record);
    writer.close();

    const queue = queuePath(settings.folder, settings);
    const files = listSegments(queue).map((first) => segmentPath(queue, first));
    const whole = files.flatMap((file) => {
      const bytes = readFileSync(file);
      let at = 0;
      return readEntries(bytes).entries.map(({ packet }) => {
        at += 16 + packet.length;
        return { packet, bytes: bytes.subarray(at - 16 - packet.length, at) };
      });
    });
    const rounds = 1 + random(3);
    for (let round = 0; round < rounds; round++) {
      const file = files[random(files.length)];
      const bytes = readFileSync(file);
      const at = random(bytes.length);
      // A repeated stretch comes alone: with its original damaged too, records would be out of order.
      const middle = [
        noise(random(50)),
        Buffer.alloc(random(300)),
        bytes.subarray(Math.max(at - 200, 0), at),
      ][random(rounds === 1 ? 3 : 2)];
      writeFileSync(
        file,
        Buffer.concat([bytes.subarray(0, at), middle, bytes.subarray(at + [0, 1, 90, 1e6][random(4)])]),
      );
    }

    const damaged = files.map((file) => readFileSync(file));
    const intact = whole.filter(({ bytes }) => damaged.some((file) => file.includes(bytes)));
    let [found, lost] = [0, 0];
    const reader = new QueueReader(queue, false, {
      onFound(count) {
        found += count;
      },
      onDamage(_message, count) {
        lost += count;
      },
    });
    const read = [];
    for (let [entry] = reader.waiting(); entry; [entry] = reader.waiting()) {
      read.push(entry.packet);
      reader.remove([entry]);
    }
    expect(whole).toHaveLength(40);
    expect(read.length + lost, `seed ${seed}`).toBe(found);
    expect(read, `seed ${seed}`).toEqual(intact.map(({ packet }) => packet));
  }
});
