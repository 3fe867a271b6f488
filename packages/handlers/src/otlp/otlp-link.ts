import { checkAnswer, detail, type HttpAnswer } from '../http/http-answer.ts';
import { HttpClient, type HttpSettings } from '../http/http-client.ts';
import { DeliveryError } from '../transport/delivery-error.ts';
import { bytesOf, type Link, type Packet } from '../transport/link.ts';

/** Where OTLP requests go, and how. */
export interface OtlpSettings extends HttpSettings {
  gzip: boolean;
  /** The resource, as JSON. */
  resource: string;
}

interface OtlpBody {
  message?: unknown;
  partialSuccess?: { rejectedLogRecords?: unknown; errorMessage?: unknown } | null;
}

/** Sends batches as OTLP over HTTP. */
export function openLink(settings: OtlpSettings): Link {
  const { path, resource, gzip, batch } = settings;
  const client = new HttpClient(settings);
  return {
    batching: batch,
    async deliver(packets) {
      const body = bytesOf([envelope(resource, packets)]);
      checkOtlpAnswer(
        await client.request(path, gzip ? process.getBuiltinModule('node:zlib').gzipSync(body) : body),
        packets.length,
      );
    },
    destroy: () => client.destroy(),
  };
}

/**
 * The body of an OTLP request. Each packet is a scope's name and a log record, both JSON, on two lines.
 * Only neighbours share a scope, so that the records stay in order.
 */
function envelope(resource: string, packets: Packet[]): Packet {
  const scopes: { name: string; records: string[] }[] = [];
  for (const packet of packets) {
    const [name = '""', record = '{}'] = packet.split('\n');
    const last = scopes.at(-1);
    if (last?.name === name) last.records.push(record);
    else scopes.push({ name, records: [record] });
  }
  const scopeLogs = scopes.map(({ name, records }) => `{"scope":{"name":${name}},"logRecords":[${records}]}`);
  return `{"resourceLogs":[{"resource":${Buffer.from(resource).toString('latin1')},"scopeLogs":[${scopeLogs}]}]}`;
}

/** Throws a DeliveryError unless the server took all `count` records. */
function checkOtlpAnswer(answer: HttpAnswer, count: number): void {
  const { message, partialSuccess } = parseBody(answer.body);
  checkAnswer(answer, message);
  const lost = Math.min(Math.max(Math.trunc(Number(partialSuccess?.rejectedLogRecords)) || 0, 0), count);
  const reason = detail(partialSuccess?.errorMessage);
  if (lost === 0 && !reason) return;
  const verdict = lost > 0 ? `rejected ${lost} of ${count} records` : 'took the records with a warning';
  throw new DeliveryError(`the server ${verdict}${reason}`, { code: 'OTLP_PARTIAL_SUCCESS', lost });
}

function parseBody(body: string): OtlpBody {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    return {};
  }
}
