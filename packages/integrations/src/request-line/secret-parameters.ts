// A route such as `/reset/:token` has a secret in its path, where no rule for text could know it.
import type { Fields, Logger } from '@log/core';
import { maskForName } from '@log/core/extend';

/** The mask for each piece of a path that is secret. */
export type Secrets = Map<string, string>;

/** Adds the values of those route parameters whose names the logger masks. Most requests have none. */
export function addSecrets(
  secrets: Secrets | undefined,
  logger: Logger,
  params: unknown,
): Secrets | undefined {
  let found = secrets;
  for (const name in params as Fields) {
    const mask = maskForName(logger, name);
    if (mask === undefined) continue;
    // A wildcard's value is a list, or has slashes.
    for (const piece of [(params as Fields)[name]].flat().join('/').split('/')) {
      if (piece) found = (found ?? new Map()).set(piece, mask);
    }
  }
  return found;
}

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The path with a mask in place of each segment that holds a secret. */
export function maskPath(path: string, secrets: Secrets | undefined): string {
  if (!secrets) return path;
  const segments = path.split('/');
  const decoded = segments.map(decode);
  const missing = new Map(secrets);
  for (const [i, text] of decoded.entries()) {
    for (const piece of text.split('/')) {
      segments[i] = secrets.get(piece) ?? (segments[i] as string);
      missing.delete(piece);
    }
  }
  // What is left shares its segment with other text, as in `/:token.json`.
  for (const [piece, mask] of missing) {
    // The program has changed the value, or the router decodes in its own way, so any segment may be the one.
    if (!decoded.some((text) => text.includes(piece))) return `/${mask}`;
    for (const [i, text] of decoded.entries()) if (text.includes(piece)) segments[i] = mask;
  }
  return segments.join('/');
}

/** A request's path as it may be logged. */
export interface SafePath {
  path: string;
  /** What to show for each text that would give the path's secrets away, if it has any. */
  secrets?: Secrets | undefined;
}

/** The masked path, with its secrets in the forms in which a program may quote them. */
export function safePath(target: string, found: Secrets | undefined): SafePath {
  if (!found) return { path: target };
  const path = maskPath(target, found);
  const secrets = new Map(found).set(target, path);
  const shown = new Set(path.split('/'));
  const [mask = ''] = found.values();
  for (const segment of target.split('/'))
    if (!shown.has(segment) && !secrets.has(segment)) secrets.set(segment, mask);
  return { path, secrets };
}

const DESCRIBE = /* @__PURE__ */ Symbol.for('@log/core.describeRequest');

/** Tells core which path to show when the request itself is logged, as in `log.info('slow', { req })`. */
export function showPathAs(request: object, describe: () => { path: string }): void {
  (request as { [DESCRIBE]?: unknown })[DESCRIBE] = describe;
}
