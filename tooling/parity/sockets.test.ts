import { execFile } from 'node:child_process';
import { connect } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Formatter, getLogger, Handler } from '@log/core';
import { DatagramHandler, HTTPHandler, receiveRecords, SocketHandler, SysLogHandler } from '@log/handlers';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '../support/folder.ts';
import { closing, loggerWith } from '../support/handlers.ts';
import { describeWith } from '../support/programs.ts';
import { askPython } from '../support/python.ts';
import { httpServer, tcpServer, udpServer, until } from '../support/servers.ts';

function recordsOf(name) {
  const records = [];
  const handler = Object.assign(new Handler(), { emit: (record) => void records.push(record.snapshot()) });
  getLogger(name).addHandler(handler);
  onTestFinished(() => getLogger(name).removeHandler(handler));
  return records;
}

// What Python's manual has a receiver do: read a length, unpickle, make a record.
const RECEIVER = `
import json, logging, pickle, socket, struct, sys
family, kind, path = sys.argv[1:]
server = socket.socket(getattr(socket, family), getattr(socket, kind))
server.settimeout(30)
server.bind(path or ('127.0.0.1', 0))
if kind == 'SOCK_STREAM': server.listen()
print(0 if path else server.getsockname()[1], flush=True)
if kind == 'SOCK_STREAM':
    stream = server.accept()[0].makefile('rb')
    payload = stream.read(struct.unpack('>L', stream.read(4))[0])
else:
    payload = server.recv(70000)[4:]
sent = pickle.loads(payload)
record = logging.makeLogRecord(sent)
own = logging.makeLogRecord({}).__dict__
print(json.dumps({
    'line': logging.Formatter('%(name)s %(levelname)s %(rows)d %(big)d %(tags)s %(_name)s %(message)s').format(record),
    'missing': [key for key in own if key not in sent], 'extra': [key for key in sent if key not in own],
    'types': [type(sent[key]).__name__ for key in ('args', 'exc_info', 'created', 'msecs', 'lineno')]}))
`;

describeWith('CPython 3.13', 'with CPython at the other end', (python) => {
  const run = (script, ...args) =>
    promisify(execFile)(python, ['-X', 'utf8', '-c', script, ...args.map(String)]);

  it.each([
    ['TCP', SocketHandler, 'AF_INET', 'SOCK_STREAM'],
    ['a unix stream', SocketHandler, 'AF_UNIX', 'SOCK_STREAM'],
    ['UDP', DatagramHandler, 'AF_INET', 'SOCK_DGRAM'],
    ['unix datagrams', DatagramHandler, 'AF_UNIX', 'SOCK_DGRAM'],
  ])('Python reads our record over %s', async (_name, Class, family, kind) => {
    const path = family === 'AF_UNIX' ? join(tempFolder(), 'socket') : '';
    const receiver = run(RECEIVER, family, kind, path);
    const port = Number(await new Promise((resolve) => receiver.child.stdout.once('data', resolve)));
    const { log } = loggerWith(new Class(path ? { host: path } : { host: '127.0.0.1', port }));
    log.error('%d%% Καλημέρα', 50, new TypeError('boom'), {
      rows: 3,
      big: 2n ** 64n,
      tags: ['a', true],
      name: 'mine',
    });
    const seen = JSON.parse((await receiver).stdout.trim().split('\n').at(-1));
    expect(seen.line).toMatch(
      /^app ERROR 3 18446744073709551616 \['a', True\] mine 50% Καλημέρα\nTypeError: boom\n +at /,
    );
    expect(seen).toMatchObject({ missing: [], extra: ['rows', 'big', 'tags', '_name'] });
    expect(seen.types).toEqual(['NoneType', 'NoneType', 'float', 'float', 'int']);
  });

  it("Python's own SocketHandler logs into this process", async () => {
    const records = recordsOf('remote');
    const receiver = closing(await receiveRecords({ port: 0 }));
    await run(
      `import datetime, logging, logging.handlers, sys
log = logging.getLogger('remote.db')
log.addHandler(logging.handlers.SocketHandler('127.0.0.1', int(sys.argv[1])))
log.warning('%d%%s done', 5, extra={'when': datetime.date(2024, 1, 2), 'ids': {7}, 'raw': b'\\xff', 'big': 2**70})
try: 1 / 0
except Exception: log.exception('failed')`,
      receiver.port,
    );
    await until(() => records.length === 2);
    expect(records[0]).toMatchObject({ name: 'remote.db', levelno: 30, lineno: 4, funcName: '<module>' });
    expect(records[0].getMessage()).toBe('5%s done');
    expect(records[0].extra).toEqual({
      when: '<datetime.date>',
      ids: [7],
      raw: Buffer.from([255]),
      big: 2n ** 70n,
    });
    expect(new Formatter().format(records[1])).toMatch(/^failed\nTraceback.*ZeroDivisionError/s);
  });

  const values = fc.sample(fc.jsonValue({ stringUnit: 'binary', maxDepth: 4 }), { seed: 5, numRuns: 100 });
  const comparable = JSON.parse(
    JSON.stringify([...values, 'lone \ud800'], (_key, v) => (Math.abs(v) > 2 ** 53 ? 1 : v)),
  );

  it('we read what Python pickles, in every protocol', async () => {
    const records = recordsOf('pickled');
    const receiver = closing(await receiveRecords({ port: 0 }));
    const stream = askPython(
      python,
      `import pickle, struct
packets = [pickle.dumps({'name': 'pickled', 'levelno': 40, 'value': v}, p) for p in range(6) for v in data]
result = b''.join(struct.pack('>L', len(p)) + p for p in packets).hex()`,
      comparable,
    );
    connect(receiver.port, '127.0.0.1').end(Buffer.from(stream, 'hex'));
    await until(() => records.length === 6 * comparable.length);
    expect(records.map((record) => record.extra.value)).toEqual(Array(6).fill(comparable).flat());
  });

  it('Python reads what we pickle', async () => {
    const server = closing(await tcpServer());
    const { log, handler } = loggerWith(new SocketHandler({ host: '127.0.0.1', port: server.port }));
    for (const value of comparable) log.info('x', { value });
    await handler.close();
    const script = `import io, pickle
stream, result = io.BytesIO(bytes.fromhex(data)), []
while stream.read(4): result.append(pickle.load(stream)['value'])`;
    await expect
      .poll(() => askPython(python, script, Buffer.concat(server.received).toString('hex')))
      .toEqual(comparable);
  });

  it("the syslog datagram is Python's, byte for byte", async () => {
    const [ours, theirs] = [closing(await udpServer()), closing(await udpServer())];
    const { log, handler } = loggerWith(new SysLogHandler({ address: ['127.0.0.1', ours.port] }));
    const levels = [10, 20, 30, 35, 40, 50];
    for (const level of levels) log.log(level, 'Καλημέρα %d', level);
    Object.assign(handler, { ident: 'shop: ', append_nul: false, facility: 'local3' });
    log.info('last');
    await run(
      `import logging, logging.handlers, sys
log = logging.Logger('app')
handler = logging.handlers.SysLogHandler(('127.0.0.1', int(sys.argv[1])))
log.addHandler(handler)
for level in [${levels}]: log.log(level, 'Καλημέρα %d', level)
handler.ident, handler.append_nul, handler.facility = 'shop: ', False, 'local3'
log.info('last')`,
      theirs.port,
    );
    await until(() => ours.received.length === 7 && theirs.received.length === 7);
    expect(ours.received).toEqual(theirs.received);
  });

  it("syslog's constants and tables are Python's", () => {
    const theirs = askPython(
      python,
      `from logging.handlers import SysLogHandler as S
result = {k: v for k, v in vars(S).items() if k.startswith('LOG_') or isinstance(v, dict)}`,
    );
    expect(Object.keys(theirs)).toHaveLength(35);
    for (const [name, value] of Object.entries(theirs)) expect(SysLogHandler[name], name).toEqual(value);
  });

  it.each(['GET', 'POST'])("an HTTP %s has the fields of Python's", async (method) => {
    const server = closing(await httpServer());
    const host = `127.0.0.1:${server.port}`;
    await run(
      `import logging, logging.handlers, sys
log = logging.Logger('app')
log.addHandler(logging.handlers.HTTPHandler(sys.argv[1], '/log?v=1', sys.argv[2], credentials=('ann', 'pä')))
log.info('a & b=c', extra={'ok': True})`,
      host,
      method,
    );
    const { log, handler } = loggerWith(
      new HTTPHandler({ host, url: '/log?v=1', method, credentials: ['ann', 'pä'] }),
    );
    log.info('a & b=c', { ok: true });
    await handler.flush();
    const [theirs, ours] = server.received.map(({ method, url, body, headers }) => {
      const form = Object.fromEntries(new URLSearchParams(body || url.split('?')[1]));
      const { message: _, name, msg, args, levelname, levelno, exc_info, exc_text, ok } = form;
      const keys = Object.keys(form).filter((key) => key !== 'message');
      const shared = { name, msg, args, levelname, levelno, exc_info, exc_text, ok };
      return { method, keys, shared, type: headers['content-type'], authorization: headers.authorization };
    });
    expect(ours).toEqual(theirs);
  });
});
