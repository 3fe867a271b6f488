import type { Logger } from '@log/core';
import { isPlainObject } from '@log/core/extend';
import type { Serializers } from '../pino-like/serialize.ts';
import { currentMark } from '../request-line/request-log.ts';
import { addSecrets, maskPath } from '../request-line/secret-parameters.ts';
import { pathOf } from '../request-path.ts';

// The messages in which Fastify itself quotes a request's URL.
const URL_IN_MESSAGE = /^(Route [A-Z-]+:|Reply was already sent, [^/]*)([^\s?"]*)(\?[^\s"]*)?/;

/** The message. If it is one of Fastify's own, its URL has no secret parameter, and no query unless that is wanted. */
export function withSafeUrl(message: string, keepQuery: boolean): string {
  if (!message.startsWith('R')) return message;
  return message.replace(URL_IN_MESSAGE, (_, start: string, path: string, query = '') => {
    return start + maskPath(path, currentMark()?.secrets) + (keepQuery ? query : '');
  });
}

/** The error, or a copy with a safe URL if it is Fastify's for a second reply. */
export function errorWithSafeUrl(error: Error, keepQuery: boolean): Error {
  if ((error as { code?: unknown }).code !== 'FST_ERR_REP_ALREADY_SENT') return error;
  const message = withSafeUrl(error.message, keepQuery);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(Object.create(Object.getPrototypeOf(error)), error, { message, stack });
}

/** Fastify's own serializers, less the one for errors, which stay whole, and with the request's URL made safe. */
export function adaptDefaults(
  { err: _, ...defaults }: Serializers,
  logger: Logger,
  keepQuery: boolean,
): Serializers {
  const { req } = defaults;
  if (!req) return defaults;
  const safe = (request: { params?: unknown }): unknown => {
    const data = req(request as never);
    if (isPlainObject(data) && typeof data.url === 'string') {
      const query = keepQuery ? data.url.replace(/^[^?]*/, '') : '';
      data.url = maskPath(pathOf(data.url), addSecrets(undefined, logger, request.params)) + query;
    }
    return data;
  };
  return { ...defaults, req: safe };
}
