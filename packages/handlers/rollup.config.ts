import { inlinePlugin } from '../../tooling/build/inline.ts';
import { code, library, types } from '../../tooling/build/library.ts';

const ENTRIES = { index: 'src/index.ts' };

/** The copy of nodemailer that a user's bundle needs stays out of the main file. */
const manualChunks = (id: string) => (id.includes('bundled-mail-link') ? 'bundled-mail' : undefined);

export default library(code(ENTRIES, { plugins: [inlinePlugin], output: { manualChunks } }), types(ENTRIES));
