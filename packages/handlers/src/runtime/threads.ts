/** `node:worker_threads`, which core has loaded. An ES import of it would load more. */
export const threads: typeof import('node:worker_threads') = /* @__PURE__ */ process.getBuiltinModule(
  'node:worker_threads',
);
