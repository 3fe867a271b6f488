import { checkAnswer, detail, type HttpAnswer, isTaken, parseBody } from '../http/http-answer.ts';
import { HttpClient } from '../http/http-client.ts';
import type { HttpSettings } from '../http/settings.ts';
import { loadScript } from '../runtime/load-script.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { bytesOf, type Link, type Packet } from '../transport/link.ts';
import { envelope } from './otlp-envelope.ts';
import type { OtlpAnswer } from './otlp-protobuf.ts';

/** How OTLP is encoded. */
export type Protocol = 'http/json' | 'http/protobuf';

/** Where OTLP requests go, and how. */
export interface OtlpSettings extends HttpSettings {
  /** Without one, the link finds out which the server takes. */
  protocol: Protocol | undefined;
  /** The resource's attributes, as JSON. */
  resource: string;
  /** The text of otlp-protobuf.ts. */
  protobuf: string;
}

type Protobuf = typeof import('./otlp-protobuf.ts');

/** Sends batches as OTLP over HTTP. */
export function openLink(settings: OtlpSettings): Link {
  const { path, resource, protobuf, batch } = settings;
  const client = new HttpClient(settings);
  let protocol = settings.protocol ?? 'http/json';
  let hasWorked = false;

  const post = (json: Buffer, as: Protocol): Promise<HttpAnswer> =>
    as === 'http/json'
      ? client.request(path, json, 'application/json')
      : client.request(
          path,
          loadScript<Protobuf>(protobuf).encodeRequest(json.toString()),
          'application/x-protobuf',
        );

  async function deliver(packets: Packet[]): Promise<void> {
    const json = bytesOf([envelope(resource, packets)]);
    let answer = await post(json, protocol);
    // Once the server has taken this encoding, a 400 is about the records.
    if (!settings.protocol && (answer.status === 415 || (answer.status === 400 && !hasWorked))) {
      const other = protocol === 'http/json' ? 'http/protobuf' : 'http/json';
      const second = await post(json, other);
      if (isTaken(second)) protocol = other;
      if (second.status !== 415) answer = second;
    }
    hasWorked ||= isTaken(answer);
    checkOtlpAnswer(answer, parseBody(answer) ?? decodeAnswer(answer, protobuf), packets.length);
  }

  return { batching: batch, deliver, destroy: () => client.destroy() };
}

/** Throws a DeliveryError unless the server took all `count` records. */
function checkOtlpAnswer(answer: HttpAnswer, { message, partialSuccess }: OtlpAnswer, count: number): void {
  checkAnswer(answer, message);
  const lost = Math.min(Math.max(Math.trunc(Number(partialSuccess?.rejectedLogRecords)) || 0, 0), count);
  const reason = detail(partialSuccess?.errorMessage);
  if (lost === 0 && !reason) return;
  const verdict = lost > 0 ? `rejected ${lost} of ${count} records` : 'took the records with a warning';
  throw new DeliveryError(`the server ${verdict}${reason}`, { code: 'OTLP_PARTIAL_SUCCESS', lost });
}

/** Loki answers JSON with protobuf, and under no such content type, so the first byte has to tell. */
function decodeAnswer(answer: HttpAnswer, protobuf: string): OtlpAnswer {
  const firstTags = isTaken(answer) ? [0x0a] : [0x08, 0x12];
  try {
    const isProtobuf = firstTags.includes(answer.body[0] ?? 0);
    return isProtobuf ? loadScript<Protobuf>(protobuf).decodeAnswer(answer.body, isTaken(answer)) : {};
  } catch {
    // The status settles the request, whatever the body is.
    return {};
  }
}
