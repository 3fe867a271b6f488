import type { Agent, IncomingMessage } from 'node:http';
import { clock } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { AdaptiveTimeout } from '../transport/adaptive-timeout.ts';
import { classifySendError } from '../transport/classify.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { type HttpAnswer, MAX_ANSWER_BYTES } from './http-answer.ts';
import { openRoute, type Route } from './route.ts';
import type { HttpSettings } from './settings.ts';

/** HTTP and HTTPS, one request at a time over a connection that is kept open. */
export class HttpClient {
  readonly #settings: HttpSettings;
  readonly #makeAgent: (() => Agent) | undefined;
  readonly #timeout: AdaptiveTimeout;
  #route: Route | undefined;
  #isDestroyed = false;

  constructor(settings: HttpSettings, makeAgent?: () => Agent) {
    this.#settings = settings;
    this.#makeAgent = makeAgent;
    this.#timeout = new AdaptiveTimeout(settings.timeoutMs);
  }

  /** Drops the connection now. */
  destroy(): void {
    this.#isDestroyed = true;
    this.#route?.close();
  }

  /** Posts the body, or else makes a GET request. `type` wins over the settings' own content type. */
  request(path: string, body?: Uint8Array, type?: string): Promise<HttpAnswer> {
    const { gzip, maxAnswerBytes = MAX_ANSWER_BYTES } = this.#settings;
    const headers = {
      ...(body && { 'content-type': 'application/x-www-form-urlencoded' }),
      ...this.#settings.headers,
      ...(type && { 'content-type': type }),
      ...(gzip && { 'content-encoding': 'gzip' }),
    };
    this.#route ??= openRoute(this.#settings, this.#makeAgent?.());
    const route = this.#route;
    return new Promise((resolve, reject) => {
      const request = route.request(body ? 'POST' : 'GET', path, headers);
      const startedAt = clock.now();
      const cancelTimeout = this.#timeout.start(body?.length ?? path.length, (ms) => {
        request.destroy(timeoutError(ms, request.writableFinished && request.socket?.connecting === false));
        // A request that still waits for a proxy's tunnel ends only with its route.
        if (request.socket) return;
        this.#route = undefined;
        route.close();
        reject(timeoutError(ms, false));
      });
      let isAnswered = false;
      request.on('socket', (socket) => socket.unref());
      request.on('close', cancelTimeout);
      request.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
        if (statusCode === 200) return;
        const message = `the proxy answered ${statusCode} when asked for a tunnel`;
        reject(new DeliveryError(message, { kind: 'denied', code: `PROXY_${statusCode}` }));
      });
      request.on('response', (response) => {
        isAnswered = true;
        this.#timeout.noteAnswer(startedAt);
        resolve(readAnswer(response, maxAnswerBytes));
      });
      request.on('error', (error) => {
        if (isAnswered) return;
        // A server may close an idle connection just as it is reused. That is no failure worth a report.
        // Our own `destroy` looks the same, and must not send the request again.
        const wasIdle = request.reusedSocket && codeOf(error) === 'ECONNRESET' && !this.#isDestroyed;
        if (wasIdle) resolve(this.request(path, body, type));
        else reject(classifySendError(error));
      });
      request.end(body && gzip ? process.getBuiltinModule('node:zlib').gzipSync(body) : body);
    });
  }
}

function timeoutError(ms: number, isSent: boolean): Error {
  if (!isSent)
    return Object.assign(new Error(`could not connect and send in ${ms} ms`), { code: 'ETIMEDOUT' });
  const message = `no answer in ${ms} ms, though the server may have the records; raise timeoutMs if it is slow`;
  return new DeliveryError(message, { kind: 'unanswered', code: 'NO_ANSWER' });
}

/** The status settles the request, so a body that is cut short or too long is no error. */
function readAnswer(response: IncomingMessage, maxBytes: number): Promise<HttpAnswer> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    response.on('error', () => {});
    response.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxBytes) response.destroy();
    });
    response.on('close', () => {
      resolve({
        status: response.statusCode ?? 0,
        retryAfter: response.headers['retry-after'],
        date: response.headers.date,
        body: Buffer.concat(chunks),
      });
    });
  });
}
