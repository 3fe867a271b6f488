import { isPlainObject } from '@log/core/extend';
import type { Serializers } from '../pino-like/serialize.ts';
import { pathOf } from '../request-path.ts';

// The messages in which Fastify itself quotes a request's URL.
const URL_IN_MESSAGE = /^(Route [A-Z-]+:[^\s?]*|Reply was already sent, [^/]*[^\s?]*)\?[^\s"]*/;

/** The message, less the query if it is one of Fastify's own. */
export function textWithoutQuery(message: string): string {
  return message.startsWith('R') ? message.replace(URL_IN_MESSAGE, '$1') : message;
}

/** The error, or a copy without the query if it is Fastify's for a second reply. */
export function errorWithoutQuery(error: Error): Error {
  if ((error as { code?: unknown }).code !== 'FST_ERR_REP_ALREADY_SENT') return error;
  const message = textWithoutQuery(error.message);
  const stack = error.stack?.replace(error.message, () => message);
  return Object.assign(Object.create(Object.getPrototypeOf(error)), error, { message, stack });
}

/** Fastify's own serializers, less the one for errors, which stay whole, and less the query unless it is wanted. */
export function adaptDefaults({ err: _, ...defaults }: Serializers, keepQuery: boolean): Serializers {
  const { req } = defaults;
  if (keepQuery || !req) return defaults;
  const withoutQuery = (request: never): unknown => {
    const data = req(request);
    if (isPlainObject(data) && typeof data.url === 'string') data.url = pathOf(data.url);
    return data;
  };
  return { ...defaults, req: withoutQuery };
}
