// A queue's label says what its records are and where they are going, so that no other handler sends them.

const FORMAT = 'v2';

/** The start of a queue's name: `v2.KIND_ADDRESS_NAME_KEY`, or `v1.KIND`, which names no destination. */
export type Label = string;

/**
 * The label of a handler's queues. The address and the name are hashed, since a URL may be a secret. The
 * credentials get 12 bits, which tell two tenants apart and are too few to check a guess at a password.
 */
export function labelOf(kind: string, address: string, name: string | null, secrets: string[]): Label {
  const hash = (text: string, digits = 10): string =>
    process.getBuiltinModule('node:crypto').createHash('sha256').update(text).digest('hex').slice(0, digits);
  const safeKind = kind.replace(/[^\w-]/g, '_').slice(0, 64) || 'anonymous';
  return `${FORMAT}.${safeKind}_${hash(address)}_${name ? hash(name) : ''}_${hash(secrets.join(), 3)}`;
}

/** How well a handler fits a queue. With 0 it must not send it, and otherwise the best fit does. */
export function fitOf(handler: Label, queue: Label): number {
  const [ours, theirs] = [partsOf(handler), partsOf(queue)];
  if (ours.kind !== theirs.kind) return 0;
  if (theirs.format !== FORMAT) return theirs.format === 'v1' ? 1 : 0;
  const [hasName, hasKey] = [ours.name === theirs.name, ours.key === theirs.key];
  if (ours.address !== theirs.address) return ours.name && hasName ? 1 : 0;
  return (hasName ? 3 : 0) + (hasKey ? 2 : 0);
}

/** Whether a handler carries on the work of the one that wrote a queue, as after a reload. */
export function isSuccessor(handler: Label, queue: Label): boolean {
  const { name } = partsOf(handler);
  return handler === queue || (Boolean(name) && name === partsOf(queue).name && fitOf(handler, queue) > 0);
}

/** Whether two handlers send to one address with the same credentials, under other names. */
export function differsInNameOnly(one: Label, other: Label): boolean {
  return fitOf(one, other) === 2;
}

/** Why a handler does not fit a queue at all. */
export function describeMisfit(handler: Label, queue: Label): string {
  const [ours, theirs] = [partsOf(handler), partsOf(queue)];
  if (theirs.format !== FORMAT && theirs.format !== 'v1')
    return `its format is ${theirs.format}, and this version reads up to ${FORMAT}`;
  return ours.kind === theirs.kind
    ? 'it is for another destination, and goes only to a handler with its name, or its address and credentials'
    : `it was made for another kind of handler (${theirs.kind}, not ${ours.kind})`;
}

function partsOf(label: Label): Partial<Record<'format' | 'kind' | 'address' | 'name' | 'key', string>> {
  const [format, rest = ''] = label.split('.');
  if (format !== FORMAT) return { format, kind: rest };
  const [, kind, address, name, key] = /^(.*)_([\da-f]*)_([\da-f]*)_([\da-f]*)$/.exec(rest) ?? [];
  return { format, kind, address, name, key };
}
