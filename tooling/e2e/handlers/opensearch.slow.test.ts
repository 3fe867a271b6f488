import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Formatter, JsonFormatter } from '@log/core';
import { ElasticsearchHandler } from '@log/handlers';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing, loggerWith } from '../../support/handlers.ts';
import { type OpenSearch, startOpenSearch } from '../../support/opensearch.ts';
import { describeWith } from '../../support/programs.ts';
import { httpServer, until } from '../../support/servers.ts';

describeWith('OpenSearch', 'ElasticsearchHandler, to OpenSearch', (program) => {
  let search: OpenSearch;
  beforeAll(async () => {
    search = await startOpenSearch(program);
  }, 180_000);
  afterAll(() => search?.close());

  const setUp = (index, options = {}) =>
    loggerWith(new ElasticsearchHandler({ url: search.url, index, retryStart: 0.05, ...options }));

  async function documentsIn(index, handler) {
    await until(() => handler.queued === 0, 50_000);
    await search.call('POST', `/${index}/_refresh`);
    const { hits } = await search.call('GET', `/${index}/_search?size=10000`);
    return hits.hits.sort((a, b) => (a._id < b._id ? -1 : 1)).map((hit) => hit._source);
  }

  it('fills a data stream, in gzip', async () => {
    await search.call('PUT', '/_index_template/logs', { index_patterns: ['logs-*'], data_stream: {} });
    const formatter = new JsonFormatter({ preset: 'ecs', defaults: { 'service.name': 'shop' } });
    const { log, handler, errors } = setUp('logs-shop-default', { formatter, compression: 'gzip' });
    for (let n = 0; n < 3000; n++) log.info('paid é', { n });
    const documents = await documentsIn('logs-shop-default', handler);
    expect([documents.map(({ n }) => n), errors]).toEqual([[...Array(3000).keys()], []]);
    expect(documents[0]).toMatchObject({ message: 'paid é', 'log.level': 'info', 'service.name': 'shop' });
    expect((await search.call('GET', '/_data_stream')).data_streams).toHaveLength(1);
  });

  it('stores a document that the mapping refuses as one text, with its secrets masked', async () => {
    const { log, handler, errors } = setUp('conflicts');
    log.info('number', { order: 1 });
    log.warning('object', { order: { id: 2n ** 62n + 1n }, password: 'hunter2' });
    for (const name of ['_id', '', '.', 'a..b', '_source']) log.info('name', { [name]: 1 });
    const [first, second, ...rest] = await documentsIn('conflicts', handler);
    expect([first.order, rest.length, errors]).toEqual([1, 5, []]);
    expect(second).toMatchObject({ message: 'object', 'log.level': 'warning', 'log.logger': 'app' });
    expect(second['log.original']).toContain('"order":{"id":4611686018427387905}');
    expect(second['log.original']).not.toContain('hunter2');
  });

  it('does so when a kept field clashes, a term is too long, or a field is nested too deeply', async () => {
    await search.call('PUT', '/odd', { mappings: { properties: { body: { type: 'keyword' } } } });
    const { log, handler, errors } = setUp('odd');
    log.info('x', { service: { name: { a: 1 } } });
    log.info('x', { service: { name: 'shop' } });
    log.info('x', { body: 'long '.repeat(8000) });
    log.info('x', { [Array(30).fill('a').join('.')]: 1 });
    log.info('x', { mixed: [1, { a: 1 }, 'b'], long: 2n ** 70n });
    expect([(await documentsIn('odd', handler)).length, errors]).toEqual([5, []]);
  });

  it('has one type for each key of its own', async () => {
    const { log, handler } = setUp('errors');
    log.error('a', Object.assign(new Error('a', { cause: new Error('b') }), { code: 11000 }));
    log.error('b', Object.assign(new Error('a', { cause: 'b' }), { code: 'ECONNRESET' }));
    const documents = await documentsIn('errors', handler);
    expect(documents.map((each) => each.error.code)).toEqual(['11000', 'ECONNRESET']);
  });

  it('uses the message for that text where the index takes no new field', async () => {
    await search.call('PUT', '/full', { settings: { 'index.mapping.total_fields.limit': 20 } });
    const { log, handler, errors } = setUp('full');
    for (let n = 0; n < 15; n++) log.info('x', { [`field${n}`]: n });
    const documents = await documentsIn('full', handler);
    expect([documents.length, JSON.parse(documents[14].message).field14, errors]).toEqual([15, 14, []]);
  });

  it('makes a dead letter of a document that is refused both ways', async () => {
    const properties = { message: { type: 'long' } };
    await search.call('PUT', '/numbers', { mappings: { properties } });
    const deadLetterFile = join(tempFolder(), 'dead.jsonl');
    const { log, handler, errors } = setUp('numbers', { deadLetterFile });
    for (const message of ['1', 'two', '3']) log.info(message);
    expect((await documentsIn('numbers', handler)).map(({ message }) => message)).toEqual(['1', '3']);
    await until(() => handler.dropped === 1);
    expect(errors).toEqual([expect.stringContaining('400 for a document: mapper_parsing_exception')]);
    expect(JSON.parse(readFileSync(deadLetterFile, 'utf8')).record).toContain('"message":"two"');
  });

  it.each([
    [
      'blocked',
      '403',
      ['PUT', '/blocked/_block/write'],
      ['PUT', '/blocked/_settings', { 'blocks.write': false }],
    ],
    ['closed', '400', ['POST', '/closed/_close'], ['POST', '/closed/_open']],
  ])('waits while the index is %s', async (index, status, stop, start) => {
    await search.call('PUT', `/${index}`);
    await search.call(...stop);
    const { log, handler, errors } = setUp(index, { retryMax: 1 });
    for (let n = 0; n < 40; n++) log.info('x', { n });
    await until(() => errors.length > 0);
    await search.call(...start);
    const numbers = (await documentsIn(index, handler)).map(({ n }) => n);
    expect([numbers, handler.dropped]).toEqual([[...Array(40).keys()], 0]);
    expect(errors[0]).toContain(`answered ${status}`);
  });

  it('makes no duplicate when an answer is lost', async () => {
    const forwarded = [];
    const gateway = closing(
      await httpServer({
        answer(_index, { url, headers, body }) {
          const type = { 'content-type': headers['content-type'] };
          forwarded.push(fetch(search.url + url, { method: 'POST', headers: type, body }));
          return { status: 504 };
        },
      }),
    );
    const spool = tempFolder();
    const named = (url) =>
      Object.assign(new ElasticsearchHandler({ url, index: 'lost', spool }), { name: 'es' });
    const first = loggerWith(named(`http://127.0.0.1:${gateway.port}`));
    for (let n = 0; n < 10; n++) first.log.info('x', { n });
    await first.handler.close();
    await Promise.all(forwarded);
    const { log, handler, errors } = loggerWith(named(search.url));
    log.info('x', { n: 10 });
    await until(() => handler.describeBacklog().written === 11);
    expect([(await documentsIn('lost', handler)).length, errors]).toEqual([11, []]);
  });

  it("takes a text formatter's line for the message", async () => {
    const { log, handler } = setUp('text', { formatter: new Formatter('%(name)s: %(message)s') });
    log.info('say "$&"', { n: 1 });
    expect(await documentsIn('text', handler)).toMatchObject([{ message: 'app: say "$&" n=1', n: 1 }]);
  });
});
