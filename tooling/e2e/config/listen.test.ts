import { expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

const CLIENT = `
import net from 'node:net';
import { execFile } from 'node:child_process';
const framed = (message) => {
  const body = Buffer.from(message.constructor === Object ? JSON.stringify(message) : message);
  const header = Buffer.alloc(4);
  header.writeUInt32BE(body.length);
  return Buffer.concat([header, body]);
};
const sendRaw = async (port, bytes) => JSON.parse((await net.connect(port, '127.0.0.1').end(bytes).toArray()).join(''));
const send = (port, message) => sendRaw(port, framed(message));
const levels = (level) => ({ version: 1, incremental: true, loggers: { app: { level } } });
const whole = { version: 1, disable_existing_loggers: false, handlers: { a: file('a.log') }, root: { handlers: ['a'] } };
const command = (...args) => new Promise((done) =>
  execFile(process.execPath, ['node_modules/@log/config/bin/log-config.js', ...args.map(String)], (error, out, err) => done([error?.code ?? 0, out + err])));
`;

it('takes only levels from a stranger, and says how to allow more', () => {
  const { stderr } = runConfigured(`${CLIENT}
    const { port } = await listen({ port: 0, importer: () => assert.fail('imported') });
    for (const message of [
      whole,
      { ...whole, incremental: true },
      { ...levels(10), incremental: 'false' },
      { ...levels(10), Incremental: false },
      { ...levels(10), root: { propagate: false } },
      { ...levels(10), loggers: 'ext://a.b' },
      levels('env://HOME'),
      levels('ext://a.b'),
      '[loggers]\\nkeys=root\\n[handlers]\\nkeys=h\\n[formatters]\\nkeys=\\n[handler_h]\\nclass=a.b',
    ]) assert.match((await send(port, message)).error, /verify.*trustLocal/);
    assert.deepEqual([getLogger('app').level, fs.existsSync('a.log')], [0, false]);
    assert.deepEqual(await send(port, levels('DEBUG')), { ok: true, warnings: [] });
    assert.equal(getLogger('app').level, 10);
    await stopListening();`);
  expect(stderr.match(/refused.*trustLocal/g)).toHaveLength(9);
});

it('reports each bad message, and stays up', () => {
  const { stderr } = runConfigured(`${CLIENT}
    const { port } = await listen({ port: 0, trustLocal: true });
    const idle = Array.from({ length: 70 }, () => net.connect(port, '127.0.0.1').on('error', () => {}).resume());
    assert.match((await sendRaw(port, 'GET / HTTP/1.1')).error, /limit is 1 MB/);
    assert.match((await sendRaw(port, framed(whole).subarray(0, 20))).error, /ended before/);
    assert.match((await send(port, '')).error, /empty/);
    assert.match((await send(port, '{"version": 1,\\n]')).error, /line 2: invalid JSON/);
    assert.match((await send(port, { ...whole, root: { level: 'LOUD' } })).error, /root.level/);
    assert(!fs.existsSync('a.log'));
    assert.equal((await send(port, whole)).ok, true);
    getLogger().error('hi');
    assert.equal(read('a.log'), 'hi\\n');
    await assert.rejects(listen({ port }), { code: 'EADDRINUSE' });
    await stopListening();
    await stopListening();
    await (await listen({ port })).close();`);
  expect(stderr.match(/refused, and nothing has changed/g)).toHaveLength(5);
});

it('lets verify reject, throw or transform', () => {
  runConfigured(`${CLIENT}
    const verify = async (bytes) => {
      if (bytes[0] === 33) throw new Error('broken');
      return bytes[0] === 125 ? bytes.reverse() : null;
    };
    const { port } = await listen({ port: 0, verify });
    assert.match((await send(port, levels(10))).error, /rejected/);
    assert.match((await send(port, '!')).error, /broken/);
    assert.equal(getLogger('app').level, 0);
    await send(port, Buffer.from(JSON.stringify(whole)).reverse());
    assert(getHandlerByName('a'));
    await stopListening();`);
});

it('is driven by log-config level and send, signed or not', () => {
  runConfigured(
    `${CLIENT}
    getLogger('app.db');
    process.env.SECRET = 's';
    process.env.WRONG = 't';
    const open = await listen({ port: 0 });
    const signed = await listen({ port: 0, verify: config.hmacVerify('s') });
    assert.deepEqual(await command('level', 'app.db', 'debug', '--port', open.port), [0, 'applied\\n']);
    assert.equal(getLogger('app.db').level, 10);
    assert.match(String(await command('level', 'root', 'LOUD', '--port', open.port)), /^1,.*"LOUD" is not a level/);
    assert.match(String(await command('send', 'l.yaml', '--port', open.port)), /^1,.*trustLocal/);
    assert.match(String(await command('send', 'l.yaml', '--port', signed.port, '--secret-env', 'WRONG')), /^1,.*rejected/);
    assert.equal((await command('send', 'l.yaml', '--port', signed.port, '--secret-env', 'SECRET'))[0], 0);
    assert.equal(getLogger().level, 40);
    assert.equal((await command('send', 'etc/l.conf', '--port', signed.port, '--secret-env', 'SECRET'))[0], 0);
    assert(fs.existsSync('etc/b.log'));
    await stopListening();
    assert.match(String(await command('level', 'app', 'INFO', '--port', open.port)), /^1,.*cannot send.*ECONNREFUSED/);`,
    {
      'l.yaml': 'version: 1\nroot: {level: ERROR}\n',
      'etc/l.conf':
        "[loggers]\nkeys=root\n[handlers]\nkeys=b\n[formatters]\nkeys=\n[logger_root]\nhandlers=b\n[handler_b]\nclass=FileHandler\nargs=('%(here)s/b.log',)",
    },
  );
});

it('sets a level for a while or for one tenant, and warns of an unknown logger', () => {
  runConfigured(`${CLIENT}
    const { port } = await listen({ port: 0 });
    const db = getLogger('shop.db');
    db.setLevel('INFO');
    const level = (...args) => command('level', ...args, '--port', port);
    const sees = (tenant) => core.withContext({ tenant }, () => db.isEnabledFor('DEBUG'));
    assert.deepEqual(await level('shop', 'debug', '--for', '10m', '--where', 'tenant=acme'), [0, 'applied\\n']);
    assert.deepEqual([sees('acme'), sees('other'), db.level], [true, false, 20]);
    await level('shop', 'debug', '--for', '1ms', '--where', 'tenant=acme');
    await until(() => !sees('acme'));

    await level('shop', 'debug', '--where', 'tenant=https://acme.example');
    assert(sees('https://acme.example'));
    await level('shop', 'debug', '--for', '1ms', '--where', 'tenant=https://acme.example');

    await level('shop.db', 'warning', '--for', '1h30m');
    assert.equal(db.level, 30);
    await level('shop.db', 'debug', '--for', '0.05s');
    await until(() => db.level === 20);

    assert.match((await level('shop.bd', 'debug'))[1], /^warning: .*no logger "shop.bd". Did you mean "shop.db"/);
    assert.equal((await level('shop', 'debug', '--for', '10'))[0], 2);
    const rule = (n) => ({ level: 10, where: { n } });
    const rules = (list) => send(port, { version: 1, incremental: true, levelRules: list });
    assert.match((await rules([rule('env://HOME')])).error, /only an incremental change/);
    assert((await rules(Array.from({ length: 100 }, (_, n) => rule(n)))).ok);
    assert.match((await rules([rule('more')])).error, /limit of 100/);
    await stopListening();
  `);
});

it('answers tree and explain only for a trusted sender', () => {
  runConfigured(`${CLIENT}
    dictConfig({ ...whole, levelRules: [{ logger: 'app', level: 'DEBUG', where: { tenant: 'acme' } }] });
    const open = await listen({ port: 0 });
    const [code, refusal] = await command('tree', '--port', open.port);
    assert.equal(code, 1);
    assert.match(refusal, /trustLocal/);
    process.env.SECRET = 'shared';
    const { port } = await listen({ port: 0, verify: config.hmacVerify('shared') });
    const ask = (...args) => command(...args, '--port', port, '--secret-env', 'SECRET');
    assert.deepEqual(await ask('tree'), [0, core.loggerTree() + '\\n']);
    assert.match((await ask('explain', 'app', 'debug', '--where', 'tenant=acme'))[1], /DEBUG on 'app' goes to FileHandler/);
    assert.equal((await ask('explain', 'app', 'debug', '--where', 'tenant=acme', '--where', 'tenant=b'))[0], 2);
    assert.equal(read('a.log'), '');
    await stopListening();
  `);
});
