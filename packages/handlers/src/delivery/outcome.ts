import { type DeliveryError, isDeliveryError } from '../transport/delivery-error.ts';
import type { Answer } from '../transport/link.ts';

/** How an attempt ended: with an answer, or with an error for the whole batch. */
export type Outcome = { answer: Answer } | { error: unknown };

/** A record, and why it was not delivered. */
export interface Failed<Item> {
  item: Item;
  error: unknown;
}

/** What becomes of a batch's records. Those that it does not name stay where they are. */
export interface Verdict<Item> {
  delivered: Item[];
  /** Dead letters. */
  refused: Failed<Item>[];
  /** To be tried again behind the others. */
  later: Failed<Item>[];
  /** The server took the batch but for `lost` records, which it did not name. */
  partial?: DeliveryError;
}

/** What an outcome says of each record, or else the error, if the server has taken nothing. */
export function readOutcome<Item>(batch: Item[], outcome: Outcome): Verdict<Item> | { error: unknown } {
  if ('error' in outcome) {
    const { error } = outcome;
    if (!isDeliveryError(error) || error.kind !== 'rejected' || error.lost === undefined) return outcome;
    if (error.lost < batch.length) return { delivered: batch, refused: [], later: [], partial: error };
    return { delivered: [], refused: batch.map((item) => ({ item, error })), later: [] };
  }
  const answers: readonly unknown[] = Array.isArray(outcome.answer) ? outcome.answer : [];
  const failed = answers
    .slice(0, batch.length)
    .flatMap((error, index) => (isFailure(error) ? [{ item: batch[index] as Item, error }] : []));
  const later = failed.filter(({ error }) => !isRefusal(error));
  if (failed.length === batch.length && !failed.some(({ error }) => hasRemainder(error)))
    return { error: (later[0] ?? failed[0])?.error };
  return {
    delivered: failed.length === 0 ? batch : batch.filter((_, index) => !isFailure(answers[index])),
    refused: failed.filter(({ error }) => isRefusal(error)),
    later,
  };
}

function isFailure(answer: unknown): boolean {
  return isDeliveryError(answer) || answer instanceof Error;
}

/** Whether the error says that the server will never take what was sent. */
export function isRefusal(error: unknown): boolean {
  return (
    isDeliveryError(error) &&
    (error.kind === 'rejected' || error.kind === 'too-large') &&
    !hasRemainder(error)
  );
}

/** Whether the error says that the server took part of a record. */
export function hasRemainder(error: unknown): boolean {
  return isDeliveryError(error) && error.remainder !== undefined;
}
