import { execFile } from 'node:child_process';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import http, { get as namedGet } from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { getLogger, withContext } from '@log/core';
import { asDelivery } from '@log/core/extend';
import { logOutgoingRequests, requestLogger } from '@log/integrations/http';
import axios from 'axios';
import superagent from 'superagent';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { listen } from './loopback.ts';

// The newest releases of these two need Node 22.
const isNewNode = Number.parseInt(process.versions.node, 10) >= 22;
const { default: got } = await import(isNewNode ? 'got16' : 'got');
const undici = await import(isNewNode ? 'undici8' : 'undici');

const trace_id = '4bf92f3577b34da6a3ce929d0e0e4736';
const TRACEPARENT = `00-${trace_id}-00f067aa0ba902b7-01`;
const CONTEXT = { requestId: 'r-1', trace_id, span_id: '00f067aa0ba902b7', trace_flags: '01' };
const OURS = { 'x-request-id': 'r-1', traceparent: TRACEPARENT };

let listed = '';
let unlisted = '';
let seen = [];
let undo: () => void;
/** Notes our headers, of which a repeated one shows with a comma, and redirects to `?to`. */
function note(req, res) {
  const { searchParams } = new URL(req.url, listed);
  const ours = Object.entries(req.headers).filter(([name]) => /^(x-request-id|trace)/.test(name));
  seen.push({ ...Object.fromEntries(ours), ...(searchParams.has('id') && { id: searchParams.get('id') }) });
  if (searchParams.has('to')) res.writeHead(302, { location: searchParams.get('to') });
  res.end();
}
beforeEach(async () => {
  seen = [];
  [listed, unlisted] = [await listen(http.createServer(note)), await listen(http.createServer(note))];
  // Neither the level nor `skip` has a say in what is sent.
  getLogger('http').setLevel('SILENT');
  undo = logOutgoingRequests({ propagateTo: [new URL(listed).host], skip: () => true });
  onTestFinished(undo);
});

const answer = async (request) => text((await once(request, 'response'))[0]);
const via = (first, second) => `${first}/?to=${encodeURIComponent(second)}`;
const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
const pool = new undici.Agent({ connections: 1 });
const redirecting = pool.compose(undici.interceptors.redirect({ maxRedirections: 2 }));

const FOLLOWERS = {
  fetch: async (url, headers) => (await fetch(url, { headers })).text(),
  "undici's fetch on one connection": async (url, headers) =>
    (await undici.fetch(url, { headers, dispatcher: pool })).text(),
  'undici on one connection': async (url, headers) =>
    (await undici.request(url, { headers, dispatcher: redirecting })).body.text(),
  'axios on one connection': (url, headers) => axios.get(url, { headers, httpAgent: agent, proxy: false }),
  axios: (url, headers) => axios.get(url, { headers, proxy: false }),
  got: (url, headers) => got(url, { headers, agent: { http: agent } }),
  superagent: async (url, headers = {}) => await superagent.get(url).agent(agent).set(headers),
};
const CLIENTS = {
  ...FOLLOWERS,
  'an imported get': (url, headers) => answer(namedGet(url, { headers, agent })),
  'headers in an array': (url, headers = {}) =>
    answer(http.get(url, { headers: ['Host', 'a.test', ...Object.entries(headers).flat()] })),
  Expect: (url, headers) =>
    answer(http.request(url, { method: 'PUT', headers: { ...headers, Expect: '100-continue' } }).end('body')),
  setHeader(url, headers = {}) {
    const request = http.request(url, { agent: false });
    for (const [name, value] of Object.entries(headers)) request.setHeader(name, value);
    return answer(request.end());
  },
};

describe.each(Object.entries(CLIENTS))('%s', (_, send) => {
  it('sends the context to a listed host alone, and not from a handler or after the undo', async () => {
    await withContext(CONTEXT, async () => {
      await send(listed);
      await send(unlisted);
      await asDelivery(() => send(listed));
      await withContext({}, () => send(listed), { inherit: false });
      undo();
      await send(listed);
    });
    expect(seen).toEqual([OURS, {}, {}, {}, {}]);
  });

  it("keeps the program's headers, and leaves out values that a header cannot hold", async () => {
    await withContext(CONTEXT, () => send(listed, { 'X-Request-ID': 'own', TraceParent: 'own' }));
    await withContext({ requestId: 'a\r\nb: 日', trace_id: 'a\nb' }, () => send(listed));
    expect(seen).toEqual([{ 'x-request-id': 'own', traceparent: 'own' }, {}]);
  });
});

describe.each(Object.entries(FOLLOWERS))('%s', (_, send) => {
  it('judges each hop of a redirect by its own host', async () => {
    await withContext(CONTEXT, async () => {
      await send(via(listed, unlisted));
      await send(via(unlisted, listed));
    });
    expect(seen).toEqual([OURS, {}, {}, OURS]);
  });

  it('sends each of many overlapping requests its own id, also after a redirect', async () => {
    for (const first of [listed, unlisted]) {
      const sendOwn = (id) =>
        withContext({ requestId: id }, () =>
          send(`${via(first, `${listed}/?id=${id}`)}${first === listed ? `&id=${id}` : ''}`),
        );
      await Promise.all(Array.from({ length: 20 }, (_, i) => sendOwn(`r${i}`)));
    }
    expect(seen).toHaveLength(80);
    expect(seen.filter((headers) => headers['x-request-id'] !== headers.id)).toEqual([]);
  });
});

it('goes by the connection, and not by the Host header', async () => {
  await withContext(CONTEXT, async () => {
    await answer(http.get(unlisted, { headers: { host: new URL(listed).host } }));
    await answer(http.get(listed, { headers: { host: new URL(unlisted).host } }));
  });
  expect(seen).toEqual([{}, OURS]);
});

it("covers node:https, at that scheme's default port", async () => {
  onTestFinished(logOutgoingRequests({ propagateTo: ['localhost:443'] }));
  // The agent connects to the test's own server, without TLS.
  const plain = Object.assign(new https.Agent(), {
    createConnection: () => connect(Number(new URL(unlisted).port), '127.0.0.1'),
  });
  await withContext(CONTEXT, () => answer(https.get('https://LOCALHOST/', { agent: plain })));
  expect(seen).toEqual([OURS]);
});

it('sends each header once with two loggers, and nothing without the option', async () => {
  const sendBoth = () =>
    withContext(CONTEXT, () =>
      CLIENTS.fetch(listed)
        .then(() => CLIENTS.Expect(listed))
        .then(() => CLIENTS.setHeader(listed)),
    );
  const undoSecond = logOutgoingRequests({ logger: 'http.second', propagateTo: ['127.0.0.1'] });
  await sendBoth();
  onTestFinished(logOutgoingRequests());
  undoSecond();
  await sendBoth();
  expect(seen).toEqual([OURS, OURS, OURS, {}, {}, {}]);
});

it('passes on the trace that came, and makes way for an SDK that adds its own later', async () => {
  const logRequest = requestLogger();
  const instrument = ({ request }) => request.addHeader('Traceparent', 'sdk');
  const service = http.createServer((req, res) =>
    logRequest(req, res, async () => {
      await CLIENTS.fetch(listed);
      await CLIENTS.setHeader(listed);
      await CLIENTS.setHeader(listed, { traceparent: 'sdk' });
      subscribe('undici:request:create', instrument);
      await CLIENTS.fetch(listed).finally(() => unsubscribe('undici:request:create', instrument));
      res.end();
    }),
  );
  await CLIENTS.fetch(await listen(service), { ...OURS, tracestate: 'a=1, b=$&' });
  const [passed, replaced] = [
    { ...OURS, tracestate: 'a=1,b=$&' },
    { ...OURS, traceparent: 'sdk' },
  ];
  expect(seen).toEqual([passed, passed, replaced, replaced]);
});

it("makes a valid traceparent from a job's context, which has no span", async () => {
  await withContext({ trace_id, trace_flags: '01' }, () => CLIENTS.fetch(listed));
  expect(seen).toEqual([{ traceparent: expect.stringMatching(`^00-${trace_id}-[0-9a-f]{16}-01$`) }]);
});

it('takes the flags as a number', async () => {
  await withContext({ ...CONTEXT, trace_flags: 1 }, () => CLIENTS.fetch(listed));
  expect(seen).toEqual([OURS]);
});

it('sends nothing to a proxy that an agent chooses, however late', async () => {
  const proxied = Object.assign(new http.Agent(), {
    createConnection: () => connect(Number(new URL(unlisted).port), '127.0.0.1'),
  });
  await withContext(CONTEXT, async () => {
    const request = http.request(listed, { agent: proxied });
    request.path = `${listed}/`;
    await answer(request.end());
    if (Number.parseInt(process.versions.node, 10) >= 24)
      await answer(http.get(listed, { agent: new http.Agent({ proxyEnv: { HTTP_PROXY: unlisted } }) }));
    else await CLIENTS.fetch(unlisted);
  });
  expect(seen).toEqual([{}, {}]);
});

it.each([
  ['an undici from npm', [], 'a b c'],
  ['an undici that is out of reach, as in a bundle', ['hidden'], 'a - -'],
])(
  'never gives a composed dispatcher of %s the id of another request',
  async (_, args, waited) => {
    // A process of its own, so that `compose` comes before that copy's first request.
    const script = `
    import { createServer } from 'node:http';
    import { createRequire } from 'node:module';
    import { basicConfig, JsonFormatter, withContext } from '@log/core';
    import { logOutgoingRequests } from '@log/integrations/http';
    import { Client, interceptors, Pool } from '${isNewNode ? 'undici8' : 'undici'}';
    const { cache } = createRequire(process.execPath);
    if (process.argv[1]) for (const path in cache) if (path.endsWith('fixed-queue.js')) delete cache[path];
    const [sent, logged, tried] = [{}, {}, new Set()];
    const server = createServer(({ url, headers }, res) => {
      if (url.startsWith('/retry') && !tried.has(url)) res.statusCode = tried.add(url) && 503;
      else if (url.endsWith('?go')) res.writeHead(302, { location: url.slice(0, -3) });
      else sent[url] = headers['x-request-id'] ?? '-';
      res.end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const origin = 'http://127.0.0.1:' + server.address().port;
    const write = (line) => { const { path, requestId = '-' } = JSON.parse(line); logged[path] = requestId; };
    basicConfig({ level: 'INFO', formatter: new JsonFormatter(), stream: { write } });
    logOutgoingRequests({ propagateTo: ['127.0.0.1'] });
    const dispatchers = {
      pool: new Pool(origin, { connections: 1 }).compose(interceptors.redirect({ maxRedirections: 1 })),
      redirect: new Client(origin).compose(interceptors.redirect({ maxRedirections: 1 })),
      retry: new Client(origin).compose(interceptors.retry({ minTimeout: 1 })),
    };
    for (const [name, dispatcher] of Object.entries(dispatchers)) {
      const query = name === 'redirect' ? '?go' : '';
      const send = (id) => dispatcher.request({ origin, method: 'GET', path: '/' + name + id + query });
      await Promise.all([...'abc'].map(async (id) => (await withContext({ requestId: id }, () => send(id))).body.text()));
      for (const ids of [sent, logged]) console.log([...'abc'].map((id) => ids['/' + name + id]).join(' '));
    }
    process.exit();`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=module', '-e', script, ...args],
      {
        cwd: import.meta.dirname,
        timeout: 10_000,
      },
    );
    // Version 8 keeps the context in its own queue.
    const pooled = isNewNode ? 'a b c' : waited;
    expect(stdout.trim().split('\n')).toEqual([pooled, pooled, ...Array(4).fill('a b c')]);
  },
  15_000,
);
