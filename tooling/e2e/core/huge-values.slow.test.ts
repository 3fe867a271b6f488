import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

it.each([
  ['10 MB of NULs', "'\\0'.repeat(1e7)"],
  ['30 MB of random bytes', 'randomBytes(3e7).toString()'],
  ['10 MB of line feeds and quotes', `'\\n"'.repeat(5e6)`],
])('writes %s, whole or visibly cut, in a 256 MB heap', (_, text) => {
  const { stdout, stderr } = runProgram(
    `import { randomBytes } from 'node:crypto';
    import { basicConfig, error, Formatter, JsonFormatter, PrettyFormatter } from '@log/core';
    const text = ${text};
    const stream = { write: (line) => console.log(line.length > text.length || line.includes('[Cut: too large]')) };
    for (const formatter of [new Formatter(), new JsonFormatter(), new PrettyFormatter()]) {
      basicConfig({ stream, formatter, force: true });
      error(text);
      error('m', { text });
      error('m', { list: [text] });
    }`,
    { flags: ['--max-old-space-size=256'] },
  );
  expect([stdout, stderr]).toEqual(['true\n'.repeat(9), '']);
});

it('keeps no string in a cache that a message, a field or a name was cut from', () => {
  const { stdout } = runProgram(
    `import { basicConfig, Formatter, getLogger, JsonFormatter, RateLimitFilter, RedactFilter, root } from '@log/core';
    root.addFilter(new RateLimitFilter(1000), { inherit: true });
    root.addFilter(new RedactFilter({ preset: 'secrets' }), { inherit: true });
    for (const formatter of [new Formatter('%(name)s %(user)s %(message)s'), new JsonFormatter()]) {
      basicConfig({ stream: { write() {} }, formatter, force: true });
      for (let i = 0; i < 400; i++) {
        const slice = Buffer.alloc(500_000, 'number_' + i + '_long_key=50%s ').toString().slice(0, 60);
        getLogger(slice).warning(slice, 1, { user: slice, [slice]: 1, map: new Map([[slice.slice(1), 1]]) });
      }
    }
    gc();
    console.log(process.memoryUsage().heapUsed);`,
    { flags: ['--expose-gc'] },
  );
  expect(Number(stdout)).toBeGreaterThan(1e6);
  expect(Number(stdout)).toBeLessThan(20e6);
});

it.each([
  ['in an error', "{ err: Object.assign(new Error('e'), { list: Array(10_000).fill(text) }) }"],
  ['in a list', '{ list: Array(10_000).fill(text) }'],
  ['as fields', "Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => ['k' + i, text]))"],
  [
    'in the objects of many fields',
    "Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => ['k' + i, { text }]))",
  ],
])('cuts 10,000 references to one CJK string %s, for OTLP and JSON, in a 256 MB heap', (_, fields) => {
  const { stdout, stderr } = runProgram(
    `import { createServer } from 'node:http';
    import { buffer } from 'node:stream/consumers';
    import { basicConfig, error, JsonFormatter, shutdown } from '@log/core';
    import { OTLPHandler } from '@log/handlers';
    const show = (line) => console.log(line.includes('[Cut: too large]') || line.includes('[truncated from'), line.includes('order-7'));
    const server = createServer(async (request, response) => {
      show(await buffer(request));
      response.end('{}');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    process.env.OTEL_ATTRIBUTE_COUNT_LIMIT = '20000';
    const text = '中'.repeat(10_000);
    const fields = { ...${fields}, id: 'order-7' };
    basicConfig({ handlers: [new OTLPHandler('http://127.0.0.1:' + server.address().port)] });
    error('m', fields);
    await shutdown({ timeoutMs: 30_000 });
    server.close();
    basicConfig({ stream: { write: show }, formatter: new JsonFormatter(), force: true });
    error('m', fields);`,
    { flags: ['--max-old-space-size=256'] },
  );
  expect([stdout, stderr]).toEqual(['true true\n'.repeat(2), '']);
});
