/** `node:fs`. An ES import of it would run its lazy getters, which load promises and streams. */
export const fs: typeof import('node:fs') = /* @__PURE__ */ process.getBuiltinModule('node:fs');
