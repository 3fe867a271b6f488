// The handlers for pino's and winston's transports, with real transports, each in a process of its own.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { folderWith } from '../../support/config.ts';

const PRELUDE = `
import { basicConfig, confirmLogged, flush, getLogger, health, shutdown } from '@log/core';
import { PinoTransportHandler, WinstonTransportHandler } from '@log/integrations/transports';
const log = getLogger('app');
const use = (handler) => basicConfig({ level: 'DEBUG', handlers: [handler] });
const print = (value) => console.log(JSON.stringify(value));
const burst = (count) => { for (let i = 0; i < count; i++) log.info('line é', { i }); };
`;
const WINSTON = `import winston from 'winston'; import DailyRotateFile from 'winston-daily-rotate-file';
const custom = (options) => new winston.Transport(options);`;

function run(body: string, files = {}) {
  const result = runProgram(PRELUDE + body, { folder: folderWith(files) });
  const printed = () =>
    result.stdout
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  const stored = () => {
    const logs = join(result.folder, 'logs');
    return readdirSync(logs)
      .filter((name) => !name.startsWith('.'))
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .flatMap((name) => readFileSync(join(logs, name), 'latin1').split('\n').filter(Boolean))
      .map((line) => JSON.parse(line));
  };
  return { ...result, printed, stored };
}

const ROLL = `use(new PinoTransportHandler({ target: 'pino-roll', options: { file: 'logs/app', size: '200k', mkdir: true } }));`;
const DAILY = `${WINSTON} use(new WinstonTransportHandler(new DailyRotateFile({ dirname: 'logs', filename: 'app-%DATE%', maxSize: '200k' })));`;
const FILE = `${WINSTON} use(new WinstonTransportHandler(new winston.transports.File({ filename: 'logs/app' })));`;
const ENDINGS = {
  'shutdown and exit': 'await shutdown(); process.exit();',
  'the end of the program': '',
  SIGTERM: `setInterval(() => {}, 1000); process.kill(process.pid, 'SIGTERM');`,
};

describe.each(
  Object.entries({ 'pino-roll': ROLL, 'winston-daily-rotate-file': DAILY, "winston's File": FILE }),
)('%s', (_, setUp) => {
  it.each(Object.entries(ENDINGS))('loses nothing at %s', (_, ending) => {
    const { stored, stderr } = run(`${setUp} burst(20_000); ${ending}`);
    expect(stderr).toBe('');
    const numbers = stored().map(({ i }) => i);
    expect([numbers.length, new Set(numbers).size]).toEqual([20_000, 20_000]);
  });

  it('gets secrets masked, and is never confirmed', () => {
    const { stored, stdout } = run(`${setUp}
      log.error('to postgres://kim:zq7secret@db', new Error('at postgres://kim:zq7secret@db'), { password: 'zq7secret' });
      await confirmLogged(() => log.info('audit')).catch((error) => console.log(error.message));`);
    expect(stdout).toContain('does not say when a record is safe');
    expect(stored()).toHaveLength(2);
    expect(JSON.stringify(stored())).not.toContain('zq7secret');
  });
});

describe('PinoTransportHandler', () => {
  const target = (stream: string) => ({
    'target.mjs': `import fs from 'node:fs'; import { Writable } from 'node:stream'; import { parentPort } from 'node:worker_threads';
      export default () => ${stream};`,
  });

  it("gives pino's lines and settings", () => {
    const { printed, stderr } = run(
      `use(new PinoTransportHandler('./target.mjs')); log.warning('slow', new Error('boom'), { ms: 5 });`,
      target(`new Promise((go) => parentPort.once('message', (message) => {
        fs.writeSync(1, JSON.stringify(message) + '\\n');
        go(new Writable({ write: (text, _, done) => done(null, fs.writeSync(1, text)) }));
      }))`),
    );
    expect(stderr).toBe('');
    expect(printed()).toMatchObject([
      {
        code: 'PINO_CONFIG',
        config: {
          messageKey: 'msg',
          errorKey: 'err',
          levels: { labels: { 40: 'warn' }, values: { warn: 40 } },
        },
      },
      {
        level: 40,
        time: expect.any(Number),
        pid: expect.any(Number),
        hostname: expect.any(String),
        msg: 'slow',
        ms: 5,
        err: { message: 'boom' },
      },
    ]);
  });

  it('runs pino-pretty from a configuration file', () => {
    const yaml = `version: 1
handlers:
  pretty: { class: '@log/integrations/transports.PinoTransportHandler', target: pino-pretty, options: { colorize: false } }
root: { level: INFO, handlers: [pretty] }`;
    const { stdout, stderr } = run(
      `import { loadConfig } from '@log/config'; loadConfig('logging.yaml'); log.warning('slow'); await shutdown(); process.exit();`,
      { 'logging.yaml': yaml },
    );
    expect([stdout, stderr]).toEqual([expect.stringMatching(/WARN \(app\/\d+\): slow\n$/), '']);
  });

  it('loses nothing at a bare exit, nor of a burst that is larger than the buffer of the thread', () => {
    const { stored, stderr } = run(`${ROLL} burst(60_000); await flush(); burst(60_000);
      process.on('exit', () => log.info('last')); process.exit();`);
    expect([stored().length, stderr]).toEqual([120_001, '']);
  });

  it('waits for the transport in a burst that is larger than the queue', () => {
    const { stored, stderr } = run(
      `${ROLL.replace('target:', 'maxQueueBytes: 300_000, target:')} burst(60_000);`,
    );
    expect([stored().map(({ i }) => i), stderr]).toEqual([[...Array(60_000).keys()], '']);
  });

  it("keeps what a transport prints with its thread's console when the program ends", () => {
    const { printed } = run(
      `use(new PinoTransportHandler('./target.mjs')); burst(500);`,
      target(
        `new Writable({ write(text, _, done) { for (const line of String(text).trim().split('\\n')) console.log(line); done(); } })`,
      ),
    );
    expect(printed()).toHaveLength(500);
  });

  it('lets a transport finish the writes that it has begun when it closes', () => {
    const code = `import { appendFile, mkdirSync } from 'node:fs'; import { Writable } from 'node:stream';
      const append = (left) => left && appendFile('logs/app', '{}\\n', () => append(left - 1));
      export default () => new Writable({ write: (_, __, done) => done(), final(done) { mkdirSync('logs'); append(50); done(); } });`;
    const { stored } = run(
      `use(new PinoTransportHandler('./target.mjs')); burst(1); await shutdown(); process.exit();`,
      { 'target.mjs': code },
    );
    expect(stored()).toHaveLength(50);
  });

  it('starts again after a close, and keeps the file', () => {
    const { stored } =
      run(`use(new PinoTransportHandler({ target: 'pino/file', options: { destination: 'logs/app', append: false } }));
      log.info('one'); await shutdown(); log.info('two');`);
    expect(stored().map(({ msg }) => msg)).toEqual(['one', 'two']);
  });

  it('throws on a target that is not there', () => {
    expect(run(`new PinoTransportHandler('./missing.mjs');`).stderr).toContain(
      'transport target for "./missing.mjs"',
    );
  });

  it('reports a failure with its loss, and starts the transport again', () => {
    const { printed, stderr, status } = run(
      `use(new PinoTransportHandler('./target.mjs')); log.info('poison'); await flush(); log.info('next'); print(await shutdown());`,
      target(
        `new Writable({ write: (text, _, done) => text.includes('poison') ? done(new Error('disk on fire')) : done(null, fs.writeSync(1, text)) })`,
      ),
    );
    expect(stderr).toMatch(/target.mjs\) failed: Error: disk on fire \(1 record lost\)/);
    expect([status, printed()]).toMatchObject([0, [{ msg: 'next' }, { lost: 1, queued: 0 }]]);
  });

  it.each(['await shutdown({ timeoutMs: 300 });', ''])(
    'bounds what waits for a transport that hangs, and ends: %s',
    (ending) => {
      const { printed, stderr, status } = run(
        `use(new PinoTransportHandler({ target: './target.mjs', maxQueueBytes: 10_000 })); burst(1000);
      print(health().handlers[0]); process.on('exit', () => print(health().handlers[0])); ${ending}`,
        target('new Writable({ highWaterMark: 1, write() {} })'),
      );
      const [during, after] = printed();
      expect(during.queued).toBeLessThan(150);
      expect([status, during.queued + during.lost, after.lost, after.written]).toEqual([0, 1000, 1000, 0]);
      expect(stderr).toMatch(/maxQueueBytes.*closed before the transport took/s);
    },
  );
});

describe('WinstonTransportHandler', () => {
  it("gives winston's info, and follows the transport's level, format and silent", () => {
    const { printed, stderr } = run(`${WINSTON}
      const show = (info, done) => done(null, print({ ...info, LEVEL: info[Symbol.for('level')], MESSAGE: info[Symbol.for('message')] }));
      const format = winston.format.printf(({ level, message }) => level + ': ' + message);
      const transports = [{ level: 'warn', format }, { silent: true }, { level: 'error' }].map((options) => custom({ ...options, log: show }));
      basicConfig({ level: 'DEBUG', handlers: transports.map((transport) => new WinstonTransportHandler(transport)) });
      log.info('hidden'); log.warning('slow', { level: 'gold', exception: true }); log.critical('failed', new Error('boom'));`);
    const lines = printed();
    expect([stderr, lines]).toMatchObject([
      '',
      [
        {
          level: 'warn',
          LEVEL: 'warn',
          MESSAGE: 'warn: slow',
          logger: 'app',
          _level: 'gold',
          _exception: true,
        },
        { MESSAGE: 'error: failed' },
        { level: 'error', stack: expect.stringMatching(/^Error: boom\n +at/), error: { message: 'boom' } },
      ],
    ]);
    expect(JSON.parse(lines[2].MESSAGE)).toMatchObject({
      level: 'error',
      timestamp: expect.stringMatching(/Z$/),
    });
  });

  it('reports each kind of failure, and goes on', () => {
    const { printed, stderr } = run(`${WINSTON}
      const format = winston.format((info) => { if (info.message === 'format') throw new Error('bad format'); return info; })();
      use(new WinstonTransportHandler(custom({ format, log({ message }, done) {
        if (message === 'throw') throw new Error('thrown');
        if (message === 'event') this.emit('error', new Error('emitted'));
        if (message === 'fine') print(message);
        setImmediate(done, message === 'callback' ? new Error('called back') : null);
      } })));
      for (const message of ['format', 'throw', 'event', 'callback', 'fine']) log.info(message);
      print(await shutdown());`);
    expect(stderr).toMatch(/bad format.*thrown.*emitted.*called back/s);
    expect(printed()).toEqual(['fine', { lost: 3, queued: 0 }]);
  });

  it('reports a file that winston-daily-rotate-file cannot open', () => {
    const { stderr, status } = run(
      `${WINSTON} use(new WinstonTransportHandler(new DailyRotateFile({ dirname: 'logs', filename: '%DATE%', datePattern: '[app]' })));
      log.info('one'); await shutdown();`,
      { 'logs/app/is-a-folder': '' },
    );
    expect([status, stderr]).toEqual([0, expect.stringContaining('EISDIR')]);
  });

  it('bounds what waits for a transport that hangs', () => {
    const { printed, stderr } = run(`${WINSTON}
      use(new WinstonTransportHandler({ transport: custom({ log() {} }), maxQueueBytes: 10_000 })); burst(1000);
      print(health().handlers[0]); print(await shutdown({ timeoutMs: 300 }));`);
    const [during, after] = printed();
    expect(during.queued).toBeLessThan(100);
    expect([during.queued + during.lost, after]).toEqual([1000, { lost: 1000, queued: 0 }]);
    expect(stderr).toContain('maxQueueBytes');
  });

  it("waits for the requests of winston's Http", () => {
    const { printed, stderr } =
      run(`${WINSTON} import { createServer } from 'node:http'; import { once } from 'node:events';
      let answered = 0;
      const server = createServer((_, res) => setTimeout(() => res.end(String(++answered)), 300)).listen(0, '127.0.0.1');
      await once(server, 'listening');
      use(new WinstonTransportHandler(new winston.transports.Http({ host: '127.0.0.1', port: server.address().port })));
      burst(20); await shutdown(); print(answered); process.exit();`);
    expect([printed(), stderr]).toEqual([[20], '']);
  });

  it("sends the last batch of winston's Http, and waits for a slow answer", () => {
    const { printed, stderr } = run(`${WINSTON}
      import { createServer } from 'node:http'; import { json } from 'node:stream/consumers'; import { once } from 'node:events';
      let count = 0;
      const server = createServer(async (request, response) => {
        const { length } = await json(request);
        setTimeout(() => { count += length; response.end(); }, 2200);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      use(new WinstonTransportHandler(new winston.transports.Http({ host: '127.0.0.1', port: server.address().port, batch: true })));
      burst(25); await shutdown({ timeoutMs: 20_000 }); print(count); process.exit();`);
    expect([printed(), stderr]).toEqual([[25], '']);
  });

  it('says so if a transport is still trying to send when it is closed', () => {
    const { stderr } = run(`${WINSTON}
      use(new WinstonTransportHandler(custom({ log: (_, done) => done(), close: () => void setInterval(() => {}, 200) })));
      burst(5); await shutdown(); process.exit();`);
    expect(stderr).toContain('records that the transport still held may be lost');
  });

  it.each(['Console()', 'Stream({ stream: process.stdout })'])(
    'waits until a pipe has taken the lines of %s',
    (transport) => {
      const { printed, stderr } =
        run(`${WINSTON} use(new WinstonTransportHandler(new winston.transports.${transport}));
      burst(6000); await shutdown(); process.exit();`);
      expect([printed().length, stderr]).toEqual([6000, '']);
    },
  );

  it("waits for the transport's own flush", () => {
    const { printed } = run(`${WINSTON}
      const send = () => new Promise((resolve) => setTimeout(resolve, 300)).then(() => print('sent'));
      use(new WinstonTransportHandler(Object.assign(custom({ log: (_, done) => done(), close: async () => {} }), { flush: send })));
      burst(1); await shutdown(); process.exit();`);
    expect(printed()).toEqual(['sent']);
  });

  it('closes a transport that holds records when the program ends, and says so if it exits first', () => {
    const body = `${WINSTON} const held = [];
      use(new WinstonTransportHandler(custom({ log: (info, done) => done(null, held.push(info.i)), close: async () => print(held) })));
      burst(2);`;
    expect(run(body)).toMatchObject({ stdout: '[0,1]\n', stderr: '' });
    expect(run(`${body} process.exit();`).stderr).toContain('without await shutdown()');
  });

  it('is set up from a file, and keeps a transport open for the next configuration', () => {
    const yaml = `version: 1
handlers:
  daily:
    class: '@log/integrations/transports.WinstonTransportHandler'
    transport: ext://DailyRotateFile
    options: { dirname: logs, filename: app-%DATE% }
root: { level: INFO, handlers: [daily] }`;
    const { stored, stderr } = run(
      `${WINSTON} import { dictConfig, loadConfig } from '@log/config';
      loadConfig('logging.yaml', { modules: { DailyRotateFile } }); log.info('one');
      const transport = new winston.transports.File({ filename: 'logs/shared' });
      for (const maxQueueBytes of [1e6, 2e6]) {
        dictConfig({ version: 1, handlers: { w: { class: WinstonTransportHandler, transport, maxQueueBytes } }, root: { level: 'INFO', handlers: ['w'] } });
        await new Promise((go) => setTimeout(go, 50)); log.info('more');
      }`,
      { 'logging.yaml': yaml },
    );
    expect([stored().map(({ message }) => message), stderr]).toEqual([['one', 'more', 'more'], '']);
  });

  it('refuses what is no transport, and a level that would drop every record', () => {
    expect(run('new WinstonTransportHandler({ transport: console });').stderr).toContain(
      'must be a transport for winston 3',
    );
    expect(
      run(`${WINSTON} new WinstonTransportHandler(custom({ level: 'inof', log() {} }));`).stderr,
    ).toContain("Did you mean 'info'?");
  });
});
