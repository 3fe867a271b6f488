import { GCProfiler, getHeapSpaceStatistics } from 'node:v8';

const oldSpaceNow = (): number =>
  getHeapSpaceStatistics().find((space) => space.space_name === 'old_space')?.space_used_size ?? NaN;

/**
 * Starts to count the bytes that enter V8's old generation, whether they are promoted or allocated there. The
 * result ends the count and returns it. Counting slows each collection down, so nothing is timed meanwhile.
 */
export function watchOldGeneration(): () => number {
  const profiler = new GCProfiler();
  const first = oldSpaceNow();
  profiler.start();
  return () => {
    const last = oldSpaceNow();
    const between = profiler
      .stop()
      .statistics.flatMap(({ beforeGC, afterGC }) => [beforeGC, afterGC])
      .map(
        (heap) =>
          heap.heapSpaceStatistics.find((space) => space.spaceName === 'old_space')?.spaceUsedSize ?? NaN,
      );
    const sizes = [first, ...between, last];
    return sizes.reduce((sum, size, i) => sum + Math.max(0, size - (sizes[i - 1] ?? size)), 0);
  };
}
