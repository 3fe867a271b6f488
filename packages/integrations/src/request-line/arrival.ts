// Routers rewrite a request as they pass it on, and a closed connection forgets its address. `skip` and `fields`
// run after both.
import type { IncomingMessage } from 'node:http';
import type { Fields } from '@log/core';

/** The URL that the client sent. Express and Fastify keep it apart from the one that they rewrite. */
export function urlOf(req: IncomingMessage): string {
  return (req as { originalUrl?: string }).originalUrl ?? req.url ?? '';
}

/** The properties that may change while a request is served, as they are now. */
export function noteArrival(req: IncomingMessage, url: string): Fields {
  const { method, socket, stream, baseUrl } = req as IncomingMessage & { stream?: Fields; baseUrl?: string };
  // A socket remembers its address once that has been read.
  const address = socket?.remoteAddress;
  // Under HTTP/2, `req.socket` answers from the stream once the session has gone.
  if (req.httpVersionMajor === 2 && stream) stream.remoteAddress = address;
  return { url, method, socket, baseUrl: baseUrl && '' };
}

/** Runs `read` with those properties put back. Unlike a copy, the request still works as a key of a WeakMap. */
export function asItArrived(req: IncomingMessage, arrival: Fields | undefined, read: () => void): void {
  let current: Fields | undefined;
  for (const key in arrival) {
    const value: unknown = Reflect.get(req, key);
    if (value !== arrival[key] && Reflect.set(req, key, arrival[key])) current = { ...current, [key]: value };
  }
  try {
    read();
  } finally {
    if (current) Object.assign(req, current);
  }
}
