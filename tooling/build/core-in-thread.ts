// All of `@log/core/extend` that the delivery thread's scripts may use.
export { syncFolders } from '../../packages/core/src/output/sync-folders.ts';
export { clock } from '../../packages/core/src/platform/node-clock.ts';
