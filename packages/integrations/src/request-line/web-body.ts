// A web stream tells only its reader that it has failed, and a second stream around it would change the response.
// Node's streams also hold a promise for that, which `stream.finished` uses. That function answers a tick later,
// when a server has already printed the error.
const CLOSED = /* @__PURE__ */ Symbol.for('nodejs.webstream.isClosedPromise');

/** Calls `onError` if the body is a web stream of Node's, and fails. */
export function watchWebBody(body: unknown, onError: (error: unknown) => void): void {
  (body as { [CLOSED]?: { promise?: Promise<void> } } | null | undefined)?.[CLOSED]?.promise?.catch(onError);
}
