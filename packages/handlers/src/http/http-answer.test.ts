import { expect, it } from 'vitest';
import { checkAnswer, checkResponse } from './http-answer.ts';

function failureOf(answer) {
  try {
    return checkAnswer({ body: '', ...answer });
  } catch (error) {
    return error;
  }
}

it.each([
  [undefined, [200, 204]],
  ['denied', [302, 401, 404, 501]],
  ['unavailable', [408, 429, 503]],
  ['too-large', [413, 431]],
  ['server-error', [403, 500, 502]],
  ['rejected', [400, 422]],
])('gives the kind %s to %j', (kind, statuses) => {
  expect(statuses.map((status) => failureOf({ status })?.kind)).toEqual(statuses.map(() => kind));
});

it("reads Retry-After as seconds, or as a date on the server's clock, up to an hour", () => {
  const date = 'Wed, 01 May 2024 10:00:00 GMT';
  const waits = ['2', 'Wed, 01 May 2024 10:00:30 GMT', '86400', 'soon'].map((retryAfter) =>
    failureOf({ status: 500, retryAfter, date }),
  );
  expect(waits).toMatchObject([
    { kind: 'unavailable', retryAfterMs: 2000 },
    { kind: 'unavailable', retryAfterMs: 30_000 },
    { kind: 'unavailable', retryAfterMs: 3_600_000 },
    { kind: 'server-error', retryAfterMs: 0 },
  ]);
});

it("quotes a refusal on one line, and never a redirect's body", () => {
  expect(failureOf({ status: 400, body: 'bad\r\n\ttime ' }).message).toBe(
    'the server answered 400: bad time',
  );
  expect(failureOf({ status: 302, body: '/login?token=abc' }).message).toBe('the server answered 302');
});

it('stops reading a response that never ends', async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(10_000)) });
  await expect(checkResponse(new Response(endless, { status: 400 }))).rejects.toMatchObject({
    code: 'HTTP_400',
  });
});
