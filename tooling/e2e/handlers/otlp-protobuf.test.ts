import { execFileSync } from 'node:child_process';
import { makeLogRecord } from '@log/core';
import { OTLPHandler } from '@log/handlers';
import { afterEach, expect, it, vi } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { describeWith } from '../../support/programs.ts';
import { httpServer, until } from '../../support/servers.ts';

afterEach(() => void vi.unstubAllEnvs());

const typeOf = ({ headers }) =>
  ({ 'application/json': 'json', 'application/x-protobuf': 'protobuf' })[headers['content-type']];

async function setUp(answer, options = {}) {
  const server = closing(await httpServer({ answer }));
  const url = `http://127.0.0.1:${server.port}/v1/logs`;
  return { url, requests: server.received, ...loggerWith(new OTLPHandler({ url, ...options })) };
}

async function send({ log, handler }, ...batches) {
  for (const batch of batches) {
    for (const message of batch) log.info(message);
    await handler.flush();
  }
}

it.each([400, 415])('tries protobuf when JSON gets %d, and keeps to it', async (status) => {
  const sender = await setUp((_, request) => (typeOf(request) === 'json' ? { status } : { body: '' }));
  await send(sender, ['one', 'two'], ['three']);
  expect([sender.requests.map(typeOf), sender.errors]).toEqual([['json', 'protobuf', 'protobuf'], []]);
  expect(sender.requests[1].body).toMatch(/one.*two/s);
});

it.each(['json', 'protobuf'])(
  'finds a bad record in the first batch to a server of %s alone',
  async (type) => {
    const sender = await setUp((_, request) => ({
      status: typeOf(request) !== type ? 415 : request.body.includes('poison') ? 400 : 200,
    }));
    await send(sender, ['one', 'poison', 'two']);
    expect([sender.handler.queued, sender.handler.dropped, sender.errors.at(-1)]).toEqual([
      0,
      1,
      'the server answered 400',
    ]);
    expect(sender.requests.slice(-5).map(typeOf)).toEqual(Array(5).fill(type));
  },
);

it.each([
  [{ protocol: 'http/json' }, 'http/protobuf', 'json'],
  [{}, 'HTTP/Protobuf', 'protobuf'],
])('with %j and the variable %s sends only %s', async (options, variable, type) => {
  vi.stubEnv('OTEL_EXPORTER_OTLP_PROTOCOL', variable);
  const sender = await setUp((index) => (index ? {} : { status: 415 }), { ...options, retryStart: 0.01 });
  await send(sender, ['x']);
  expect(sender.requests.map(typeOf)).toEqual([type, type]);
});

it('delivers as protobuf a backlog that was spooled for JSON', async () => {
  const spool = tempFolder();
  const answer = (_, request) => ({ status: typeOf(request) === 'json' ? 415 : 200 });
  const { url, requests, log, handler } = await setUp(answer, { spool, protocol: 'http/json' });
  log.info('from before');
  await handler.close();
  closing(new OTLPHandler({ url, spool, protocol: 'http/protobuf' }));
  await until(() => requests.some((request) => typeOf(request) === 'protobuf'));
  expect(requests.at(-1).body).toContain('from before');
});

describeWith('Python with opentelemetry-proto', 'by the official schema', (python) => {
  const run = (script, input) => {
    const imports = `import base64, json, sys
from google.protobuf.json_format import MessageToDict, ParseDict
from opentelemetry.proto.collector.logs.v1.logs_service_pb2 import *\n`;
    return execFileSync(python, ['-c', imports + script], { input, maxBuffer: 1e8 });
  };

  it('the protobuf of a batch holds all that its JSON does', async () => {
    const options = { compression: 'gzip', resource: { 'service.name': 'κατάστημα', n: 2 } };
    const { log, handler, requests } = await setUp((index) => ({ status: index ? 200 : 415 }), options);
    const nest = (wrap) => Array.from({ length: 40 }).reduce(wrap, 1);
    log.error('x \ud800 😀'.repeat(5000), new Error('boom'), {
      trace_id: '0af7651916cd43dd8448eb211c80319c',
      span_id: 'b7ad6b7169203331',
      trace_flags: '01',
      map: nest((a) => ({ a })),
      list: nest((a) => [a]),
      integers: [0, 127, 128, -1, 2 ** 32, -(2 ** 32), 2n ** 63n - 1n, -(2n ** 63n), 2n ** 63n],
      odd: [NaN, -Infinity, 1.5, 1e300, null, '', false, true, [], {}],
      bytes: Buffer.from('é'),
      none: Buffer.alloc(0),
      ...Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`field${n}`, n])),
    });
    handler.handle(makeLogRecord({ name: '', levelno: 0, msg: '', created: -1 }));
    await handler.flush();
    // OTLP's JSON has ids in hex, where protobuf's own JSON has base64.
    const json = JSON.parse(requests[0].body, (key, value) =>
      /^(trace|span)Id$/.test(key) ? Buffer.from(value, 'hex').toString('base64') : value,
    );
    const script = `text, data = json.load(sys.stdin)
both = ParseDict(text, ExportLogsServiceRequest()), ExportLogsServiceRequest.FromString(base64.b64decode(data))
json.dump([MessageToDict(each) for each in both], sys.stdout)`;
    const [expected, actual] = JSON.parse(
      run(script, JSON.stringify([json, requests[1].bytes.toString('base64')])),
    );
    expect(actual).toEqual(expected);
    expect(actual.resourceLogs[0].scopeLogs[0].logRecords[0]).toMatchObject({
      droppedAttributesCount: 81,
      flags: 1,
    });
  });

  it('a partial success is read', async () => {
    const body = run(`answer = ExportLogsServiceResponse()
answer.partial_success.rejected_log_records, answer.partial_success.error_message = 200, 'trop âgé'
sys.stdout.buffer.write(answer.SerializeToString())`);
    const sender = await setUp(() => ({ body }), { protocol: 'http/protobuf', flushIntervalMs: 60_000 });
    await send(sender, Array(300).fill('x'));
    expect([sender.handler.dropped, sender.errors]).toEqual([
      200,
      ['the server rejected 200 of 300 records: trop âgé'],
    ]);
  });
});
