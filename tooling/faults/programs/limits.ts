// Meets each stated limit from both sides. The scenario caps this process's memory and time.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { truncateSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { checkConfig, listen, stopListening } from '@log/config';
import { Formatter, getLogger, JsonFormatter, type Logger, PrettyFormatter, RedactFilter } from '@log/core';
import { MemoryHandler, receiveRecords, SocketHandler, StreamHandler } from '@log/handlers';
import { until } from '../../support/servers.ts';
import { input } from './input.ts';

const MB = 1024 * 1024;
const lines: string[] = [];
const stream = { write: (text: string) => lines.push(text) };

function frameOf(payload: string, length = payload.length): Buffer {
  const frame = Buffer.from(`0000${payload}`, 'latin1');
  frame.writeUInt32BE(length);
  return frame;
}

/** Sends bytes, keeps its own side open, and waits until the server hangs up. */
async function expectHangUp(port: number, bytes: Buffer): Promise<void> {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  socket.resume().write(bytes);
  await new Promise((resolve) => socket.on('close', resolve));
}

/** The lines of a value in each formatter, and after a snapshot and a redaction. */
function linesOf(value: unknown): string[] {
  const log: Logger = getLogger('values');
  const target = new StreamHandler({ stream, filters: [new RedactFilter({ keys: ['password'] })] });
  const formatters = [new Formatter(), new JsonFormatter(), new PrettyFormatter()];
  log.handlers = [
    ...formatters.map((formatter) => new StreamHandler({ stream, formatter })),
    new MemoryHandler({ capacity: 1, target }),
  ];
  log.warning('text', { value });
  assert.equal(lines.length, 4);
  JSON.parse(lines[1] ?? '');
  return lines.splice(0);
}

const nested = (depth: number, wrap: (inner: unknown) => unknown): unknown =>
  Array.from({ length: depth }).reduce(wrap, 'innermost');

const LIMITS = {
  'a config file, 1 MB'(): void {
    const config = '{"version":1}';
    writeFileSync('log.json', config.padEnd(MB));
    checkConfig('log.json');
    for (const size of [MB + 1, 4096 * MB]) {
      truncateSync('log.json', size);
      assert.throws(() => checkConfig('log.json'), /1 MB|1048576|1,048,576/);
    }
  },

  async 'a message to listen, 1 MB'(): Promise<void> {
    const { port } = await listen({ port: 0 });
    const change = (level: string, size: number) =>
      frameOf(`{"version":1,"incremental":true,"loggers":{"app":{"level":"${level}"}}}`.padEnd(size));
    const log = getLogger('app');
    await expectHangUp(port, change('ERROR', MB + 1));
    await expectHangUp(port, frameOf('', 2 ** 32 - 1));
    assert.equal(log.level, 0);
    await once(connect(port, '127.0.0.1').end(change('DEBUG', MB)).resume(), 'close');
    await until(() => log.level === 10);
    await stopListening();
  },

  async 'a received record, 16 MB'(): Promise<void> {
    const sizes: number[] = [];
    getLogger('app').addFilter((record) => void sizes.push(record.getMessage().length));
    const receiver = await receiveRecords({ port: 0 });
    await expectHangUp(receiver.port, frameOf('', 16 * MB + 1));
    for (const bomb of [
      ']'.repeat(16 * MB),
      '}'.repeat(16 * MB),
      '('.repeat(16 * MB),
      'C\0'.repeat(8 * MB),
      `{"a":[${'{},'.repeat(5 * MB)}0]}`,
    ]) {
      // The record is skipped, and the one behind it arrives.
      const behind = frameOf('{"name":"app","msg":"next"}');
      connect(receiver.port, '127.0.0.1').end(Buffer.concat([frameOf(bomb), behind]));
      await until(() => sizes.length > 0);
      assert.deepEqual(sizes.splice(0), ['next'.length]);
    }
    connect(receiver.port, '127.0.0.1').end(frameOf(`${'{"name":"app","msg":"'.padEnd(16 * MB - 2, 'x')}"}`));
    await until(() => sizes.length === 1);
    // A sender cuts a longer record to what a receiver takes.
    const sender = getLogger('sender');
    sender.addHandler(
      new SocketHandler({
        host: '127.0.0.1',
        port: receiver.port,
        filters: [(record) => Object.assign(record, { name: 'app' })],
      }),
    );
    sender.warning('x'.repeat(20 * MB));
    await until(() => sizes.length === 2);
    assert.ok(sizes.every((size) => size > 13 * MB && size < 16 * MB));
    await receiver.close();
  },

  'a logged value, 32 levels'(): void {
    for (const text of linesOf(nested(30, (inner) => ({ inner })))) assert.match(text, /innermost/);
    const wraps = [
      (inner: unknown) => ({ inner }),
      (inner: unknown) => [inner],
      (inner: unknown) => new Map([[1, inner]]),
    ];
    for (const wrap of wraps)
      for (const text of linesOf(nested(100_000, wrap))) assert.match(text, /Cut: too deep/);
    for (const text of linesOf(nested(1000, (cause) => new Error('outer', { cause }))))
      assert.match(text, /Cut: too deep/);
  },

  'a logged value, 100,000 items'(): void {
    for (const text of linesOf(Array(99_990).fill(0))) assert.doesNotMatch(text, /Cut/);
    const endless = () => ({
      get left() {
        return endless();
      },
      get right() {
        return endless();
      },
    });
    const values = [
      Array(2 ** 32 - 1),
      nested(30, (inner) => [inner, inner]),
      endless(),
      new Set(Array(200_000).keys()),
    ];
    for (const value of values)
      for (const text of linesOf(value)) assert.ok(text.includes('Cut: too large') && text.length < 20 * MB);
    for (const text of linesOf(Buffer.alloc(20 * MB)))
      assert.ok(text.includes(`${20 * MB}`) && text.length < 1000);
  },

  'a format width, 4,096'(): void {
    const log = getLogger('widths');
    const formats = (width: number) => [
      { fmt: `%(message)${width}s` },
      { fmt: `{message:>${width}}`, style: '{' as const },
    ];
    for (const format of [...formats(4097), ...formats(2e9)])
      assert.throws(() => new Formatter(format), /4,?096/);
    log.handlers = formats(4096).map(
      (format) => new StreamHandler({ stream, formatter: new Formatter(format) }),
    );
    log.warning('text');
    assert.deepEqual(
      lines.splice(0).map((text) => text.length),
      [4097, 4097],
    );
    log.handlers = [new StreamHandler({ stream })];
    log.warning('%2000000000d', 1);
    log.warning('%.2000000000f', 1);
    log.warning('%*d', 2e9, 1);
    assert.deepEqual(lines, ['%2000000000d 1\n', '%.2000000000f 1\n', '%*d 2000000000 1\n']);
  },
};

export type LimitName = keyof typeof LIMITS;

await LIMITS[input<LimitName>()]();
console.log(Math.round(process.resourceUsage().maxRSS / 1024));
