import { expect, it } from 'vitest';
import { runConfigured } from '../../support/config.ts';

it('keeps an unchanged handler and its queue through reloads during an outage', () => {
  const { stderr } = runConfigured(`
    import http from 'node:http';
    let isUp = false;
    const received = [];
    const server = http.createServer(async (request, response) => {
      const body = (await request.toArray()).join('');
      if (isUp) received.push(body);
      response.writeHead(isUp ? 200 : 503).end();
    });
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    const host = '127.0.0.1:' + server.address().port;
    const load = (level, more) => {
      const ship = { class: 'logging.handlers.HTTPHandler', host, url: '/', method: 'POST', retryStart: 0.01, level };
      fs.writeFileSync('l.json', JSON.stringify({ version: 1, handlers: { ship, ...more }, root: { level, handlers: ['ship'] } }));
      loadConfig('l.json');
    };
    load('INFO');
    const handler = getHandlerByName('ship');
    getLogger().info('before');
    assert.throws(() => load('ERROR', { bad: file('l.json/x') }));
    assert.equal(handler.level, 20);
    load('DEBUG');
    assert.equal(getHandlerByName('ship'), handler);
    getLogger().debug('after');
    isUp = true;
    await until(() => received.length === 2);
    assert.match(received.join(), /before.*after/);
    await core.shutdown();
    server.close();
    server.closeAllConnections();
  `);
  expect(stderr).not.toMatch(/lost [1-9]/);
});

it('gives a kept handler its new formatter and filters, and replaces what has changed or moved', () => {
  runConfigured(`
    const load = (a, target = 'b.log') => {
      dictConfig({
        version: 1,
        formatters: { f: { format: '<%(message)s>' } },
        filters: { only: { name: 'x' } },
        handlers: { a: file('a.log', a), b: file(target), q: { class: 'logging.handlers.QueueHandler', handlers: ['b'] } },
        root: { handlers: ['a', 'q'] },
      });
      getHandlerByName('q').listener.start();
      return ['a', 'q'].map(getHandlerByName);
    };
    const [a, q] = load({ filters: ['only'], level: 50 });
    assert(load({ formatter: 'f' }).every((handler, i) => handler === [a, q][i]));
    getLogger().error('one');
    assert.notEqual(load({}, 'c.log')[1], q);
    getLogger().error('two');
    fs.renameSync('a.log', 'old.log');
    load({}, 'c.log');
    getLogger().error('three');
    await core.shutdown();
    assert.deepEqual(['old.log', 'a.log', 'b.log', 'c.log'].map(read), ['<one>\\ntwo\\n', 'three\\n', 'one\\n', 'two\\nthree\\n']);
  `);
});

it('declares levels and rules only if the whole configuration applies, and drops a deleted rule', () => {
  runConfigured(`
    const audited = (more) => ({
      version: 1,
      levels: { AUDIT: 25 },
      formatters: { f: { format: '%(levelname)s' } },
      handlers: { a: file('a.log', { level: 'audit', formatter: 'f' }), ...more },
      root: { level: 'AUDIT', handlers: ['a'] },
      levelRules: [{ logger: 'app', level: 'DEBUG', where: { tenant: 7 } }],
    });
    const sees = () => core.withContext({ tenant: '7' }, () => getLogger('app').isEnabledFor(10));
    checkConfig(audited());
    assert.throws(() => dictConfig(audited({ bad: file('a.log/x') })));
    assert.deepEqual([core.getLevelName(25), sees()], ['Level 25', false]);
    dictConfig({ ...audited(), disable_existing_loggers: false });
    getLogger().log('AUDIT', 'x');
    assert.deepEqual([read('a.log'), sees()], ['AUDIT\\n', true]);
    dictConfig({ ...audited(), disable_existing_loggers: false, levelRules: [] });
    assert(!sees());
    assert.throws(() => dictConfig({ version: 1, levelRules: [{ level: 10, were: { a: 1 } }] }), /Did you mean "where"/);
  `);
});

it("applies a list in LOG_LEVEL over the file's levels, and leaves the loggers' handlers alone", () => {
  runConfigured(`
    process.env.LOG_LEVEL = 'error,app=debug,lib=info';
    const own = new core.NullHandler();
    getLogger('lib').addHandler(own);
    dictConfig({ version: 1, loggers: { app: { level: 'CRITICAL' } }, root: { level: 'env://LOG_LEVEL|INFO' } });
    assert.deepEqual(['', 'app', 'lib'].map((name) => getLogger(name).level), [40, 10, 20]);
    assert.deepEqual([getLogger('lib').handlers, getLogger('lib').disabled], [[own], false]);
  `);
});
