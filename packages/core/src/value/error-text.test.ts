import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { expect, it } from 'vitest';
import { RedactFilter } from '../index.ts';
import { setup } from '../testing/setup.test-support.ts';

it.each([[[]], [[new RedactFilter({ preset: 'secrets' })]]])(
  'shows a long message once in a chain of errors',
  (filters) => {
    const inner = new RangeError(`${'an issue; '.repeat(2700)}THE END`);
    const wrapped = new TypeError(`bad request: ${inner.message}`, { cause: inner });
    const outer = Object.assign(new Error(`failed: ${wrapped.message}`, { cause: wrapped }), {
      original: wrapped,
    });
    const { log, text, json, last } = setup();
    log.filters = filters;
    log.error('failed', outer);
    for (const [line] of [text.lines, json.lines]) {
      expect(line.split('THE END')).toHaveLength(2);
      expect(line.length).toBeLessThan(40_000);
    }
    expect(last().json.error).toMatchObject({
      message: outer.message,
      cause: {
        type: 'TypeError',
        cause: { type: 'RangeError', stack: expect.stringMatching(/shown above\]\n +at /) },
      },
    });
  },
);

it("says the inner errors' messages for the AggregateError of a refused connection", async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  const addresses = ['127.0.0.1', '127.0.0.2'].map((address) => ({ address, family: 4 }));
  const lookup = (_host, _options, done) => done(null, addresses);
  const [error] = await once(connect({ host: 'db', port, lookup, autoSelectFamily: true }), 'error');
  const { log, json } = setup();
  log.error(error);
  log.error({ err: error });
  log.error('failed: %s', error);
  const said = error.errors.map(({ message }) => message).join('; ');
  expect(said).toContain(`ECONNREFUSED 127.0.0.1:${port}`);
  expect(json.lines.map((line) => JSON.parse(line).message)).toEqual([
    said,
    said,
    `failed: AggregateError: ${said}`,
  ]);
});

it('repeats no part of a long message, and shows it again in another field', () => {
  const { log, last } = setup();
  const message = `ssn 123-45-6789 ${'x'.repeat(1000)}`;
  log.error('failed', { a: new Error(message), b: new Error(message) });
  const shown = { message, stack: expect.stringMatching(/^Error: \[Cut: shown above\]\n/) };
  expect(last().json).toMatchObject({ a: shown, b: shown });
});

it('finds the messages in nested and circular AggregateErrors', () => {
  const { log, last } = setup();
  const error = new AggregateError([new AggregateError([new Error('a'), new Error('b')])]);
  log.error(error);
  expect(last().json.message).toBe('a; b');
  error.errors.push(error);
  log.error(error);
  expect(last().json.message).toMatch(/^a; b.*and more$/);
});
