// A queue's label says what its records are and where they are going, so that no other handler sends them.
import { builtin } from '../runtime/builtin.ts';

const FORMAT = 'v2';

/** The start of a queue's name: `v2.KIND_ADDRESS_NAME`, or `v1.KIND`, which names no destination. */
export type Label = string;

/** The label of a handler's queues. The address and the name are hashed, since a URL may be a secret. */
export function labelOf(kind: string, address: string, name: string | null): Label {
  const hash = (text: string): string =>
    builtin('crypto').createHash('sha256').update(text).digest('hex').slice(0, 10);
  const safeKind = kind.replace(/[^\w-]/g, '_').slice(0, 64) || 'anonymous';
  return `${FORMAT}.${safeKind}_${hash(address)}_${name ? hash(name) : ''}`;
}

/** How well a handler fits a queue. With 0 it must not send it, and otherwise the best fit does. */
export function fitOf(handler: Label, queue: Label): number {
  const [ours, theirs] = [partsOf(handler), partsOf(queue)];
  if (ours.kind !== theirs.kind) return 0;
  if (theirs.format !== FORMAT) return theirs.format === 'v1' ? 1 : 0;
  if (ours.address === theirs.address) return ours.name === theirs.name ? 3 : 2;
  return ours.name && ours.name === theirs.name ? 1 : 0;
}

/** Whether a handler carries on the work of the one that wrote a queue, as after a reload. */
export function isSuccessor(handler: Label, queue: Label): boolean {
  return fitOf(handler, queue) > 0 && partsOf(handler).name === partsOf(queue).name;
}

/** Why a handler does not fit a queue at all. */
export function describeMisfit(handler: Label, queue: Label): string {
  const [ours, theirs] = [partsOf(handler), partsOf(queue)];
  if (theirs.format !== FORMAT && theirs.format !== 'v1')
    return `its format is ${theirs.format}, and this version reads up to ${FORMAT}`;
  return ours.kind === theirs.kind
    ? 'it is for another destination, and goes only to a handler with its address or its name'
    : `it was made for another kind of handler (${theirs.kind}, not ${ours.kind})`;
}

function partsOf(label: Label): { format?: string; kind?: string; address?: string; name?: string } {
  const [format, rest = ''] = label.split('.');
  if (format !== FORMAT) return { format, kind: rest };
  const [, kind, address, name] = /^(.*)_([\da-f]*)_([\da-f]*)$/.exec(rest) ?? [];
  return { format, kind, address, name };
}
