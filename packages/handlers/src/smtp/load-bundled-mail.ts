// Only `require` loads a file at once and in a way that bundlers follow, so the build makes this a CommonJS file
// of its own, which the ES build imports too.

/** The mail link with its copy of nodemailer, as a script. */
export const loadBundledScript = (): string =>
  (require('./bundled-mail.ts') as typeof import('./bundled-mail.ts')).bundledScript();
