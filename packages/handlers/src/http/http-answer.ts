import { DeliveryError, type DeliveryErrorKind } from '../transport/delivery-error.ts';

/** What a server said to a request. */
export interface HttpAnswer {
  status: number;
  retryAfter: string | undefined;
  /** The server's clock, against which a `Retry-After` date is read. */
  date: string | undefined;
  body: Buffer;
}

/** More of an answer than this is not read, unless a link needs it. */
export const MAX_ANSWER_BYTES = 64 * 1024;
const MAX_RETRY_AFTER_MS = 3_600_000;
/** Loki's answer while it blocks a tenant. It has stored nothing. */
const INGESTION_BLOCKED = 260;

/** Whether the server took the request. */
export function isTaken({ status }: HttpAnswer): boolean {
  return status >= 200 && status < 300 && status !== INGESTION_BLOCKED;
}

/** The answer's body, if it is JSON. */
export function parseBody<Body>({ body }: HttpAnswer): Body | undefined {
  try {
    return JSON.parse(body.toString()) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Throws a DeliveryError unless the server took the request. `reason` is the server's own words. */
export function checkAnswer(answer: HttpAnswer, reason?: unknown): void {
  if (isTaken(answer)) return;
  const { status, retryAfter = '', date = '', body } = answer;
  const askedMs = /^\d+$/.test(retryAfter)
    ? 1000 * Number(retryAfter)
    : Date.parse(retryAfter) - (Date.parse(date) || Date.now());
  const retryAfterMs = askedMs > 0 ? Math.min(askedMs, MAX_RETRY_AFTER_MS) : 0;
  // A redirect's body repeats the URL, which may hold a token.
  const words = status >= 300 && status < 400 ? '' : detail(reason ?? body.toString());
  throw new DeliveryError(`the server answered ${status}${words}`, {
    kind: retryAfterMs > 0 ? 'unavailable' : kindOf(status),
    code: `HTTP_${status}`,
    retryAfterMs,
  });
}

/**
 * Reads a `fetch` response as HTTPHandler reads an answer, and throws the DeliveryError that its status
 * calls for. For use in a NetworkHandler's `deliver`.
 *
 * @example
 * await checkResponse(await fetch(url, { method: 'POST', body, signal, redirect: 'manual' }));
 */
export async function checkResponse(response: Response): Promise<void> {
  const chunks: Uint8Array[] = [];
  try {
    const reader = response.body?.getReader();
    for (let size = 0; reader && size < MAX_ANSWER_BYTES; ) {
      const { value } = await reader.read();
      if (!value) break;
      chunks.push(value);
      size += value.length;
    }
    await reader?.cancel();
  } catch {
    // The status settles the request, whatever becomes of the body.
  }
  if (response.redirected) {
    // A login page answers 200 too.
    const message = "the request was redirected; use the final URL, and give fetch redirect: 'manual'";
    throw new DeliveryError(message, { kind: 'denied', code: 'REDIRECTED' });
  }
  const header = (name: string) => response.headers.get(name) ?? undefined;
  const body = Buffer.concat(chunks);
  checkAnswer({ status: response.status, retryAfter: header('retry-after'), date: header('date'), body });
}

/** The server's own words on one line. The report is cut later, once secrets have been masked. */
export function detail(text: unknown): string {
  const line = typeof text === 'string' ? text.replace(/[\s\0-\x1f]+/g, ' ').trim() : '';
  return line && line !== '{}' ? `: ${line}` : '';
}

function kindOf(status: number): DeliveryErrorKind {
  if ([INGESTION_BLOCKED, 408, 421, 423, 425, 429, 503].includes(status)) return 'unavailable';
  if ([413, 414, 431].includes(status)) return 'too-large';
  if (status < 400 || [401, 402, 404, 405, 407, 410, 415, 426, 501, 505].includes(status)) return 'denied';
  // A firewall answers 403 to one record's text, as a server does to a wrong key.
  return status === 403 || status >= 500 ? 'server-error' : 'rejected';
}
