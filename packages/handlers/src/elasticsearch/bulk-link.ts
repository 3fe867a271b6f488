import { checkAnswer, detail, parseBody } from '../http/http-answer.ts';
import { HttpClient } from '../http/http-client.ts';
import type { HttpSettings } from '../http/settings.ts';
import { DeliveryError, type DeliveryErrorKind } from '../transport/delivery-error.ts';
import { bytesOf, type Link, type Packet } from '../transport/link.ts';
import { asOneText, isMappingRefusal } from './as-one-text.ts';

/** Where documents go. `path` is the server's own, which is `/` unless it is behind a gateway. */
export interface BulkSettings extends HttpSettings {
  index: string;
}

interface Cause {
  type?: string;
  reason?: string;
  caused_by?: Cause;
}

interface BulkAnswer {
  error?: Cause;
  items?: ({ create?: { status?: number; error?: Cause } } | null)[];
}

type Failure = DeliveryError | undefined;

/** The answer for each document must be read, and a refusal may quote the document. */
const MAX_ANSWER_BYTES = 32 * 1024 * 1024;
/** Leaves out the id, index and shards of each document, which are most of an answer. */
const FILTER = 'filter_path=error,errors,items.*.status,items.*.error';

/** Sends batches to `_bulk`, and answers for each record. */
export function openLink(settings: BulkSettings): Link {
  const client = new HttpClient({ ...settings, maxAnswerBytes: MAX_ANSWER_BYTES });
  const [, base, query] = /^([^?]*?)\/*(?:\?(.*))?$/.exec(settings.path) ?? [];
  const path = `${base}/${encodeURIComponent(settings.index)}/_bulk?${query ? `${query}&` : ''}${FILTER}`;

  async function post(packets: Packet[]): Promise<Failure[]> {
    const answer = await client.request(path, bytesOf(packets), 'application/x-ndjson');
    const { error, items } = parseBody<BulkAnswer>(answer) ?? {};
    checkAnswer(answer, describe(error) || undefined);
    if (!Array.isArray(items) || items.length !== packets.length) {
      const message = `the server answered ${answer.status}, but not as _bulk does; check the url`;
      throw new DeliveryError(message, { kind: 'server-error', code: 'BAD_ANSWER' });
    }
    return items.map((item) => failureOf(item?.create?.status, item?.create?.error));
  }

  async function deliver(packets: Packet[]): Promise<Failure[]> {
    const failures = await post(packets);
    const refused = failures.flatMap((failure, at) =>
      failure?.code === 'HTTP_400' && isMappingRefusal(failure.message) ? [{ failure, at }] : [],
    );
    if (refused.length > 0) {
      const again = refused.map(({ failure, at }) => asOneText(packets[at] as Packet, failure.message));
      // If this request fails, it is no refusal of these documents, and the others are still stored.
      const results = await post(again).catch((error: Error) =>
        again.map(() => new DeliveryError(error.message, { ...error, kind: 'server-error' })),
      );
      for (const [index, { at }] of refused.entries()) failures[at] = results[index];
    }
    // Then the fault is not a record's, and the batch waits as it is.
    if (failures.every((each) => each?.kind === 'denied' || each?.kind === 'unavailable')) throw failures[0];
    return failures;
  }

  return { batching: settings.batch, deliver, destroy: () => client.destroy() };
}

function failureOf(status = 500, cause?: Cause): Failure {
  // No other record has this id, so a conflict means that an earlier attempt got through.
  if ((status >= 200 && status < 300) || status === 409) return undefined;
  const message = `the server answered ${status} for a document${detail(describe(cause))}`;
  return new DeliveryError(message, { kind: kindOf(status), code: `HTTP_${status}` });
}

function kindOf(status: number): DeliveryErrorKind {
  if ([401, 403, 404].includes(status)) return 'denied';
  if (status === 429 || status === 503) return 'unavailable';
  return status >= 500 ? 'server-error' : 'rejected';
}

function describe(cause: Cause | undefined): string {
  if (!cause?.type) return '';
  return [cause.type, cause.reason, cause.caused_by?.reason].filter(Boolean).join(': ');
}
