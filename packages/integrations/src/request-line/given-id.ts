// A library's default id only counts the requests of one process, so it is not taken for the application's.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { usableId } from './request-log.ts';

const FASTIFY_COUNTER = /^req-[\da-z]{1,6}$/;

/** A request's `id`, unless it is Fastify's counter, which middie also copies to Node's request, or pino-http's. */
export function uncountedId(request: object): string | undefined {
  const { id } = request as { id?: unknown };
  const isCounted =
    typeof id === 'string' ? FASTIFY_COUNTER.test(id) : typeof id === 'number' && 'allLogs' in request;
  return isCounted ? undefined : usableId(id);
}

/** The id that the application or an earlier middleware has put on Node's request or response. */
export function givenId(req: IncomingMessage, res: ServerResponse, header: string): string | undefined {
  return (
    uncountedId(req) ??
    usableId((req as { requestId?: unknown }).requestId) ??
    usableId(res.getHeader(header))
  );
}
