import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { describeWith } from '../../support/programs.ts';

const HEAD = `import { Worker, isMainThread } from 'node:worker_threads';
  import { dictConfig } from '@log/config';
  import { basicConfig, getLogger, Handler, root, setup, warning } from '@log/core';
  import { FileHandler, joinLogging, shareLogging, StreamHandler } from '@log/handlers';
  const log = getLogger('app.db');
  class Spy extends Handler {
    emit(record) { console.log(this.format(record)); }
    close() { console.log('closed'); super.close(); }
  }
`;

/** A line in short: its layout and its message. Any other line stays as it is. */
function brief(line: string): string {
  if (line.startsWith('{')) return `json ${JSON.parse(line).message}`;
  return line.replace(/^\d\d:\d\d:\d\d\.\d{3} \w+ +[\w.]+ +/, 'pretty ');
}
const linesOf = (text: string) => text.split(/\r?\n/).slice(0, -1).map(brief);

function run(body: string, LOG_LEVEL?: string) {
  const { stdout, stderr, folder } = runProgram(HEAD + body, { env: { LOG_LEVEL } });
  const file = () => linesOf(readFileSync(join(folder, 'a.log'), 'utf8'));
  return { out: linesOf(stdout), err: linesOf(stderr), file };
}

it.each([
  [undefined, '', ['json info', 'json other']],
  ['warning', '', []],
  ['app.db=debug', '', ['json debug', 'json info', 'json other']],
  ['debug', `{ level: 'error' }`, []],
  ['loud', '', [expect.stringContaining('@log: LOG_LEVEL is ignored'), 'json info', 'json other']],
])('with LOG_LEVEL=%s, setup(%s) writes JSON to a pipe', (variable, options, err) => {
  const body = `setup(${options}); log.debug('debug'); log.info('info'); root.debug('no'); root.info('other');`;
  expect(run(body, variable)).toMatchObject({ out: [], err });
});

it.each([
  [`{ format: 'pretty' }`, 'pretty hi'],
  [`{ format: '%(name)s %(message)s' }`, 'app.db hi'],
  [`{ format: '{asctime} {message}', style: '{', datefmt: 'now' }`, 'now hi'],
  [`{ format: 'pretty', datefmt: 'now' }`, 'now INFO     app.db       hi'],
  [`{ formatter: { format: () => 'mine' } }`, 'mine'],
  [`{ handlers: [new StreamHandler()] }`, 'json hi'],
  [`{ handlers: [new StreamHandler({ formatter: { format: () => 'own' } })], format: 'json' }`, 'own'],
  [`{ handlers: [Object.assign(new StreamHandler(), { hasOwnFormat: () => true })] }`, 'hi'],
])('setup(%s) writes %s', (options, line) => {
  expect(run(`setup(${options}); log.info('hi');`).err).toEqual([line]);
});

describeWith("util-linux's script", 'on a terminal', (script) => {
  function onTerminal(options: string, redirect = '') {
    const cwd = projectFolder();
    writeFileSync(join(cwd, 'main.mjs'), `${HEAD} setup(${options}); log.info('hi');`);
    const env = {
      ...process.env,
      NO_COLOR: undefined,
      FORCE_COLOR: undefined,
      LOG_LEVEL: undefined,
      TERM: 'xterm',
    };
    const command = `'${process.execPath}' main.mjs ${redirect}; test ! -f a.log || cat a.log`;
    return spawnSync(script, ['-qec', command, '/dev/null'], { cwd, env, encoding: 'utf8', timeout: 50_000 })
      .stdout;
  }

  it.each([
    ['', ''],
    ['', '>/dev/null'],
    ['{ stream: process.stdout }', '2>/dev/null'],
    ['{ handlers: [new StreamHandler()] }', ''],
  ])('setup(%s) %s writes coloured lines', (options, redirect) => {
    expect(onTerminal(options, redirect)).toContain('INFO\x1b[0m');
  });

  it.each([
    ['', '2>a.log'],
    ['{ stream: process.stdout }', '>a.log'],
    [`{ filename: 'a.log' }`, ''],
    [`{ format: 'json' }`, ''],
  ])('setup(%s) %s writes JSON', (options, redirect) => {
    expect(linesOf(onTerminal(options, redirect))).toEqual(['json hi']);
  });
});

describe('a second call', () => {
  it("closes the first one's handlers", () => {
    const body = `setup({ handlers: [new Spy()] }); log.info('one'); setup(); log.info('two');`;
    expect(run(body)).toMatchObject({ out: ['json one', 'closed'], err: ['json two'] });
  });

  it('keeps the lines of a file that both name, whatever the mode', () => {
    const { file } =
      run(`setup({ handlers: [new FileHandler({ filename: 'a.log', bufferSize: 9999 })] }); log.info('one');
      setup({ filename: 'a.log', filemode: 'w' }); log.info('two');`);
    expect(file()).toEqual(['json one', 'json two']);
  });

  it("takes back the first one's levels and formatters, but not what the program has set since", () => {
    const body = `const handlers = [new StreamHandler()];
      setup({ handlers }); getLogger('b').setLevel('info');
      setup({ handlers, level: 'warning', format: 'pretty' });
      log.debug('no'); getLogger('b').info('b'); log.warning('yes');`;
    expect(run(body, 'app.db=debug,b=debug').err).toEqual(['pretty b', 'pretty yes']);
    expect(run(`setup({ level: 'error' }); setup(); log.info('hi');`).err).toEqual(['json hi']);
  });

  it.each([
    [`{ format: 'jsno' }`, 'jsno'],
    [`{ levle: 'error' }`, "setup has no option 'levle'"],
    [`{ level: 'loud' }`, 'setup: level'],
    [`{ filename: '.', level: 'error' }`, 'EISDIR'],
    [`{ format: 'json', formatter: { format: String } }`, 'setup cannot take'],
  ])('changes nothing if it throws, as with %s', (options, message) => {
    const body = `setup({ handlers: [new Spy()] });
      try { setup(${options}); } catch (error) { console.error(error.message); }
      log.info('hi');`;
    expect(run(body)).toMatchObject({ out: ['json hi', 'closed'], err: [expect.stringContaining(message)] });
  });
});

describe('after another set-up', () => {
  it('replaces those of basicConfig and of a top-level call', () => {
    expect(run(`basicConfig(); setup(); log.info('hi');`).err).toEqual(['json hi']);
    expect(run(`warning('early'); setup(); log.info('hi');`).err).toEqual(['WARNING:root:early', 'json hi']);
  });

  it("leaves the program's own handler open and in place, unless forced", () => {
    const body = `root.addHandler(new Spy()); setup(); log.info('one'); setup({ force: true }); log.info('two');`;
    expect(run(body)).toMatchObject({ out: ['one', 'closed'], err: ['json one', 'json two'] });
  });

  it("leaves a configuration's handlers, and says so if lines may appear twice", () => {
    const { out, err } =
      run(`dictConfig({ version: 1, disable_existing_loggers: false, root: { handlers: ['out'] },
        handlers: { out: { class: StreamHandler, stream: 'ext://sys.stdout' } } });
      setup(); log.info('one'); setup({ force: true }); log.info('two');`);
    expect(out).toEqual(['one']);
    expect(err).toEqual([
      expect.stringMatching(/leaves StreamHandler 'out'.*force: true/),
      'json one',
      'json two',
    ]);
  });

  it.each([
    ['await joinLogging(); setup();', [expect.stringContaining('changes nothing after joinLogging')]],
    ['setup(); await joinLogging();', []],
    [`warning('early'); await joinLogging();`, ['WARNING:root:early']],
  ])('a worker that runs `%s` logs through its parent alone', (start, err) => {
    const body = `if (isMainThread) {
        setup({ stream: process.stdout, level: 'debug' }); shareLogging(); new Worker(new URL(import.meta.url));
      } else { ${start} log.debug('hi'); }`;
    expect(run(body)).toMatchObject({ out: ['json hi'], err });
  });
});

describe('basicConfig', () => {
  it('replaces the set-up of a top-level call, once', () => {
    const { err, file } = run(`warning('early');
      basicConfig({ filename: 'a.log', level: 'info' }); basicConfig({ level: 'error' }); log.info('hi');`);
    expect([err, file()]).toEqual([['WARNING:root:early'], ['INFO:app.db:hi']]);
  });

  it("does nothing after setup, or beside a handler of the program's", () => {
    expect(run(`setup(); basicConfig({ level: 'error' }); log.info('hi');`).err).toEqual(['json hi']);
    const body = `warning('early'); root.addHandler(new Spy()); basicConfig({ level: 'info' }); log.info('no');`;
    expect(run(body)).toMatchObject({ out: ['closed'], err: ['WARNING:root:early'] });
  });
});

it.each(['basicConfig()', 'setup()', 'setup(); setup()'])(
  "a redactor on a top-level call's handler outlasts %s",
  (call) => {
    const { stderr } = runProgram(`${HEAD} import { RedactFilter } from '@log/core';
      warning('first');
      root.handlers[0].addFilter(new RedactFilter({ keys: ['ssn'] }));
      ${call}; log.error('paid', { ssn: '123-45' });`);
    expect(stderr.match(/123-45|REDACTED/g)).toEqual(['REDACTED']);
  },
);

it("basicConfig keeps a top-level call's handler that has been given a formatter", () => {
  const body = `warning('a'); root.handlers[0].setFormatter({ format: () => 'mine' }); basicConfig(); warning('b');`;
  expect(run(body).err).toEqual(['WARNING:root:a', 'mine']);
});

it.each([
  'new MemoryHandler({ capacity: 1, target: new StreamHandler() })',
  'queued(new StreamHandler())',
  'queued(new StreamHandler({ formatter: new JsonFormatter() }))',
])('the format reaches the end of %s, once', (handler) => {
  const body = `import { JsonFormatter } from '@log/core';
    import { MemoryHandler, QueueHandler, QueueListener } from '@log/handlers';
    function queued(target) {
      const handler = new QueueHandler();
      new QueueListener({ queue: handler.queue, handlers: [target] }).start();
      return handler;
    }
    setup({ handlers: [${handler}] }); log.info('hi');`;
  expect(run(body).err).toEqual(['json hi']);
});

it('a call inside captureLogs leaves the set-up outside it whole', () => {
  const body = `import { captureLogs } from '@log/core/testing'; setup(); captureLogs(() => setup()); log.info('after');`;
  expect(run(body).err).toEqual(['json after']);
});

it('takes the name of a format in any letter case, and names the choices for another word', () => {
  const body = `setup({ format: 'Pretty' }); log.info('a'); setup({ format: '' });
    try { setup({ format: 'text' }); } catch (error) { log.info(error.message); }`;
  expect(run(body).err).toEqual([
    'pretty a',
    "json setup: format is 'json', 'pretty' or a format string, not 'text'",
  ]);
});
