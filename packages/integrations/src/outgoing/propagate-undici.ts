import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { besides, contextHeaders, type Header } from './context-headers.ts';
import { guarded } from './guarded.ts';
import type { HostList } from './host-list.ts';
import { keepContextInQueues } from './undici-queues.ts';
import { scopeOf } from './undici-scope.ts';

/** One hop of a request of undici, and so of `fetch`. */
interface Request {
  method: string;
  origin: string | URL;
  path: string;
  /** Names and values in turn. Before undici 6 it is text. */
  headers: unknown[] | string;
  addHeader(name: string, value: unknown): unknown;
}

function addHeaders(request: Request, headers: Header[]): void {
  const { headers: list, addHeader } = request;
  if (!Array.isArray(list)) return;
  const indexOf = (name: string): number =>
    list.findIndex((each, i) => i % 2 === 0 && String(each).toLowerCase() === name);
  let ours = besides(headers, (name) => indexOf(name) >= 0);
  for (const [name, value] of ours) addHeader.call(request, name, value);
  // An SDK that hears of the request after us adds its header without looking, so ours makes way.
  const addInPlaceOfOurs: typeof addHeader = (added, value) => {
    const kept = besides(ours, (name) => name === String(added).toLowerCase());
    for (const header of ours) {
      const index = kept.includes(header) ? -1 : indexOf(header[0]);
      if (index >= 0) list.splice(index, 2);
    }
    ours = kept;
    return addHeader.call(request, added, value);
  };
  request.addHeader = addInPlaceOfOurs;
}

/** Sends the context with the requests of `fetch` and undici to listed hosts. Returns an undo. */
export function propagateOnUndici(isListed: HostList): () => void {
  /** The undos for each copy of undici that has made a request, by its class of requests. */
  const copies = new Map<unknown, (() => void)[]>();
  const listener = guarded<{ request: Request }>(({ request }) => {
    const { constructor: type, origin, method, path } = request;
    if (!copies.has(type)) copies.set(type, keepContextInQueues(type));
    // Whatever its host, since it may be redirected to a listed one.
    const scope = scopeOf(request);
    if (isListed(String(origin), method, path)) addHeaders(request, scope.runInAsyncScope(contextHeaders));
  });
  subscribe('undici:request:create', listener);
  return () => {
    unsubscribe('undici:request:create', listener);
    for (const undo of [...copies.values()].flat()) undo();
  };
}
