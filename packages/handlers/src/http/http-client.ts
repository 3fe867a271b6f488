import type { Agent, IncomingMessage } from 'node:http';
import type { ConnectionOptions } from 'node:tls';
import { clock } from '@log/core/extend';
import { codeOf } from '../runtime/errors.ts';
import { AdaptiveTimeout } from '../transport/adaptive-timeout.ts';
import { classifySendError } from '../transport/classify.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import type { Batching } from '../transport/link.ts';
import { type HttpAnswer, MAX_ANSWER_BYTES } from './http-answer.ts';

/** Where requests go, and how. */
export interface HttpSettings {
  origin: string;
  path: string;
  headers: Record<string, string>;
  timeoutMs: number;
  tls?: ConnectionOptions;
  batch?: Batching;
}

/** HTTP and HTTPS, one request at a time over a connection that is kept open. */
export class HttpClient {
  readonly #settings: HttpSettings;
  readonly #client: Pick<typeof import('node:http'), 'request' | 'Agent'>;
  readonly #makeAgent: (() => Agent) | undefined;
  readonly #timeout: AdaptiveTimeout;
  #agent: Agent | undefined;
  #isDestroyed = false;

  constructor(settings: HttpSettings, makeAgent?: () => Agent) {
    this.#settings = settings;
    this.#client = settings.origin.startsWith('https:')
      ? process.getBuiltinModule('node:https')
      : process.getBuiltinModule('node:http');
    this.#makeAgent = makeAgent;
    this.#timeout = new AdaptiveTimeout(settings.timeoutMs);
  }

  /** Drops the connection now. */
  destroy(): void {
    this.#isDestroyed = true;
    this.#agent?.destroy();
  }

  /** Posts the body, or else makes a GET request. */
  request(path: string, body?: Buffer): Promise<HttpAnswer> {
    const { origin, tls } = this.#settings;
    const headers = {
      ...(body && { 'content-type': 'application/x-www-form-urlencoded' }),
      ...this.#settings.headers,
    };
    this.#agent ??= this.#makeAgent?.() ?? new this.#client.Agent({ keepAlive: true, ...tls });
    return new Promise((resolve, reject) => {
      const method = body ? 'POST' : 'GET';
      const request = this.#client.request(origin, { path, method, headers, agent: this.#agent });
      const startedAt = clock.now();
      const cancelTimeout = this.#timeout.start(body?.length ?? path.length, (ms) =>
        request.destroy(timeoutError(ms, request.writableFinished && !request.socket?.connecting)),
      );
      let isAnswered = false;
      request.on('socket', (socket) => socket.unref());
      request.on('close', cancelTimeout);
      request.on('response', (response) => {
        isAnswered = true;
        this.#timeout.noteAnswer(startedAt);
        resolve(readAnswer(response));
      });
      request.on('error', (error) => {
        if (isAnswered) return;
        // A server may close an idle connection just as it is reused. That is no failure worth a report.
        // Our own `destroy` looks the same, and must not send the request again.
        const wasIdle = request.reusedSocket && codeOf(error) === 'ECONNRESET' && !this.#isDestroyed;
        if (wasIdle) resolve(this.request(path, body));
        else reject(classifySendError(error));
      });
      request.end(body);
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
function readAnswer(response: IncomingMessage): Promise<HttpAnswer> {
  return new Promise((resolve) => {
    let body = '';
    response.setEncoding('utf8').on('error', () => {});
    response.on('data', (text: string) => {
      body += text;
      if (body.length > MAX_ANSWER_BYTES) response.destroy();
    });
    response.on('close', () => {
      resolve({
        status: response.statusCode ?? 0,
        retryAfter: response.headers['retry-after'],
        date: response.headers.date,
        body,
      });
    });
  });
}
