import { bytesOf, type Packet, packetOf } from '../transport/link.ts';

/** What a document is still found by. */
const KEPT = ['@timestamp', 'log.level', 'message', 'ecs.version', 'log.logger', 'service.name'];
/** The refusals of an index that takes no new field, which would refuse `document_json` too. */
const TAKES_NO_NEW_FIELD = /strict_dynamic_mapping_exception|Limit of total fields/;

/**
 * A record's bulk lines, with its document as one JSON text that no mapping can object to. The text is not
 * written anew, since parsing would round a long integer.
 */
export function asOneText(packet: Packet, refusal: string): Packet {
  const [action, text = '{}'] = bytesOf([packet]).toString().split('\n');
  const document = JSON.parse(text) as Record<string, unknown>;
  const kept = KEPT.map((key) => [key, valueAt(document, key)]).filter(
    ([, value]) => typeof value === 'string',
  );
  const replacement = {
    '@timestamp': new Date().toISOString(),
    ...Object.fromEntries(kept),
    [TAKES_NO_NEW_FIELD.test(refusal) ? 'message' : 'document_json']: text,
  };
  return packetOf(`${action}\n${JSON.stringify(replacement)}\n`);
}

/** ECS lets a dotted name be a key, or a path of keys. */
function valueAt(document: Record<string, unknown>, name: string): unknown {
  return document[name] ?? name.split('.').reduce<unknown>((value, key) => Object(value)[key], document);
}
