import { rulesByDefault } from './mask-record.ts';
import { Masker } from './masker.ts';

/** A text that is no record, such as a handler's error, as the default masking leaves it. */
export function maskText(text: string): string {
  const rules = rulesByDefault();
  return rules ? (new Masker(rules).scalar(text) as string) : text;
}
