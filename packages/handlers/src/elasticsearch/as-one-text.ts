import { bytesOf, type Packet, packetOf } from '../transport/link.ts';

/** What a document is still found by. */
const KEPT = ['@timestamp', 'log.level', 'message', 'ecs.version', 'log.logger', 'service.name'];
/** The server has no one type for these, and it answers 400 for a closed index too. */
const ABOUT_THE_MAPPING = /mapper|mapping|parsing_exception|Limit of |immense term/;
/** The refusals of an index that would refuse `log.original` too: it takes no new field, or no long one. */
const TAKES_ONLY_MESSAGE = /strict_dynamic_mapping_exception|Limit of total fields|immense term/;

/** Whether the server's reason for a 400 is one that `asOneText` can mend. */
export function isMappingRefusal(refusal: string): boolean {
  return ABOUT_THE_MAPPING.test(refusal);
}

/**
 * A record's bulk lines, with its document as one JSON text that no mapping can object to. The text is not
 * written anew, since parsing would round a long integer.
 */
export function asOneText(packet: Packet, refusal: string): Packet {
  const [action, text = '{}'] = bytesOf([packet]).toString().split('\n');
  const document = JSON.parse(text) as Record<string, unknown>;
  const keys = KEPT.filter((key) => key !== 'service.name' || !refusal.includes('[service'));
  const kept = keys
    .map((key) => [key, valueAt(document, key)])
    .filter(([, value]) => typeof value === 'string');
  const replacement = {
    '@timestamp': new Date().toISOString(),
    ...Object.fromEntries(kept),
    [TAKES_ONLY_MESSAGE.test(refusal) ? 'message' : 'log.original']: text,
  };
  return packetOf(`${action}\n${JSON.stringify(replacement)}\n`);
}

/** ECS lets a dotted name be a key, or a path of keys. */
function valueAt(document: Record<string, unknown>, name: string): unknown {
  return document[name] ?? name.split('.').reduce<unknown>((value, key) => Object(value)[key], document);
}
