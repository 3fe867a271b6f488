import { health } from '@log/core';
import { sharedSlot } from '@log/core/extend';
import { labelFor } from './labels.ts';

const MAX_HANDLERS = 100;

/** The figures of the handlers that share a label, which is mostly one. */
export interface HandlerSeries {
  up: number;
  written: number;
  lost: number;
  queued: number;
  oldestQueuedSeconds: number;
}

/** A handler's counts at the last call. `written` is the highest so far, and `handled` includes the lost. */
type Seen = Record<'written' | 'lost' | 'handled', number>;

/**
 * The handlers' figures, by label. Each call adds what is new to the counters. A plain sum would fall when one of its
 * handlers goes, and Prometheus would take that for a restart.
 */
export function handlerSeries(): Map<string, HandlerSeries> {
  const state = sharedSlot('handler metrics', () => ({
    labels: new Set<string>(),
    seen: new Map<string, Seen>(),
    series: new Map<string, HandlerSeries>(),
  }));
  const seen = new Map<string, Seen>();
  const series = new Map<string, HandlerSeries>();
  for (const { name, ok, written, lost, queued, oldestQueuedMs } of health().handlers) {
    const label = labelFor(name, state.labels, MAX_HANDLERS);
    const sum = series.get(label) ?? {
      ...{ written: 0, lost: 0, ...state.series.get(label) },
      ...{ up: 1, queued: 0, oldestQueuedSeconds: 0 },
    };
    series.set(label, sum);
    const before = state.seen.get(name) ?? { written: 0, lost: 0, handled: 0 };
    // A loss that is reported late moves records from `written` to `lost`, and the counter waits until it is passed.
    // If their sum falls, another handler has taken the name, and counting goes on from its figures.
    const handled = written + lost;
    seen.set(name, {
      written: handled < before.handled ? written : Math.max(written, before.written),
      lost,
      handled,
    });
    sum.written += Math.max(0, written - before.written);
    sum.lost += Math.max(0, lost - before.lost);
    if (!ok) sum.up = 0;
    sum.queued += queued;
    sum.oldestQueuedSeconds = Math.max(sum.oldestQueuedSeconds, oldestQueuedMs / 1000);
  }
  Object.assign(state, { seen, series });
  return series;
}
