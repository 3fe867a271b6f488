/** `node:util`. An ES import of it would run its lazy getters, which load streams and much else. */
export const util: typeof import('node:util') = /* @__PURE__ */ process.getBuiltinModule('node:util');
