// A reload removes only what its file put there.
import { describe, expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

const HELPERS = `
  const save = (more, name = 'l.json') => fs.writeFileSync(name, JSON.stringify({ version: 1, ...more }));
  const FIRST = { handlers: { a: file('a.log') }, root: { level: 'INFO', handlers: ['a'] }, loggers: { db: {}, old: { level: 'ERROR', handlers: ['a'] } } };
  const EDITED = { ...FIRST, root: { level: 'DEBUG', handlers: ['a'] }, loggers: {} };`;

describe.each([
  ['by watch', 'await until(() => core.root.level === 10);'],
  ['by a second call', "loadConfig('l.json');"],
])('a reload %s', (_, reload) => {
  it("keeps the program's handlers, filters, levels and switches", () => {
    const { stderr } = runConfigured(`${HELPERS}
      const [early, db, child] = ['early', 'db', 'db.pool'].map((name) => getLogger(name));
      save(FIRST);
      loadConfig('l.json', { watch: true });
      const mine = new handlers.FileHandler('mine.log');
      for (const logger of [core.root, getLogger('old'), child]) logger.addHandler(mine);
      core.root.addFilter(new core.RedactFilter({ keys: ['iban'] }));
      db.setLevel('ERROR');
      db.propagate = false;
      early.disabled = true;
      save(EDITED);
      ${reload}
      core.root.debug('paid', { iban: 'NO93' });
      assert.deepEqual([read('a.log'), read('mine.log')], Array(2).fill('paid iban=[REDACTED]\\n'));
      assert.deepEqual([getLogger('old').handlers, getLogger('old').level, child.handlers], [[mine], 0, [mine]]);
      assert.deepEqual([db.level, db.propagate, early.disabled], [40, false, true]);`);
    expect(stderr).toBe('');
  });

  it('enables again what the file no longer disables', () => {
    runConfigured(`${HELPERS}
      const early = getLogger('early');
      save({ ...FIRST, disable_existing_loggers: true });
      loadConfig('l.json', { watch: true });
      assert.equal(early.disabled, true);
      save(EDITED);
      ${reload}
      assert.equal(early.disabled, false);`);
  });
});

it("keeps what the program has set on the file's handler, also when that is made anew", () => {
  const { stderr } = runConfigured(`${HELPERS}
    const load = (a) => {
      save({ ...FIRST, handlers: { a } });
      loadConfig('l.json');
      core.root.info('low');
      core.root.error('paid', { iban: 'NO93' });
    };
    load(file('first.log'));
    const handler = getHandlerByName('a');
    handler.addFilter(new core.RedactFilter({ keys: ['iban'] }));
    handler.setLevel('ERROR');
    handler.setFormatter(new core.Formatter('<%(message)s>'));
    for (const name of ['first.log', 'a.log', 'a.log']) load(file(name));
    load(file('a.log', { level: 'INFO' }));
    const paid = '<paid iban=[REDACTED]>\\n';
    assert(read('first.log').endsWith('NO93\\n' + paid));
    assert.equal(read('a.log'), paid + paid + '<low>\\n' + paid);`);
  expect(stderr).toBe('');
});

it("keeps another file's handlers, redactor and rules", () => {
  runConfigured(`${HELPERS}
    save(FIRST);
    loadConfig('l.json', { watch: true });
    save({
      filters: { r: { '()': '@log/core.RedactFilter', keys: ['iban'] } },
      handlers: { b: file('b.log'), spare: file('spare.log') },
      loggers: { db: { level: 'ERROR', handlers: ['b'], filters: ['r'] } },
      levelRules: [{ logger: 'db', level: 'INFO', where: { tenant: 'acme' } }],
    }, 'other.json');
    loadConfig('other.json');
    save({ ...EDITED, loggers: { db: {} } });
    await until(() => core.root.level === 10);
    core.withContext({ tenant: 'acme' }, () => getLogger('db').info('paid', { iban: 'NO93' }));
    assert.equal(read('b.log'), 'paid tenant=acme iban=[REDACTED]\\n');
    assert(getHandlerByName('spare'));`);
});

it('replaces another configuration when a program goes back to a file', () => {
  runConfigured(`${HELPERS}
    save(FIRST);
    loadConfig('l.json');
    dictConfig({ version: 1, handlers: { b: file('b.log') }, root: { handlers: ['b'] } });
    core.root.addHandler(new core.NullHandler({ name: 'mine' }));
    loadConfig('l.json');
    assert.deepEqual(core.root.handlers.map(({ name }) => name), ['mine', 'a']);`);
});

it('watches a file once, with the options of the latest call', () => {
  const { stderr } = runConfigured(`${HELPERS}
    const overrides = { old: { root: { level: 'ERROR' } } };
    save({ ...FIRST, overrides });
    const stale = Array.from({ length: 11 }, () => loadConfig('l.json', { watch: true, profile: 'old' }));
    loadConfig('l.json', { watch: true });
    stale[0].close();
    save({ ...EDITED, overrides, propogate: 1 });
    await until(() => core.root.level === 10);
    await new Promise((resolve) => setTimeout(resolve, 400));
    assert.equal(core.root.level, 10);`);
  expect(stderr.match(/propogate/g)).toHaveLength(1);
});

it('listens on a port once, however often it is asked', () => {
  runConfigured(`
    const { port, close } = await listen(0);
    await close();
    const listeners = await Promise.all(Array.from({ length: 12 }, () => listen(port)));
    await listeners[0].close();
    const socket = (await import('node:net')).connect(port, '127.0.0.1');
    await (await import('node:events')).once(socket, 'connect');
    socket.destroy();
    await stopListening();`);
});
