import { inlinePlugin } from '../../tooling/build/inline.ts';
import { commonJs, esModules, esTypes, importAs, library, types } from '../../tooling/build/library.ts';

const index = 'src/index.ts';
const ENTRIES = { index, 'bundled-mail': 'src/smtp/bundled-mail.ts' };

const options = (extension: string) => ({
  esbuildPlugins: [inlinePlugin, importAs(/^\.\/bundled-mail\.ts$/, `./bundled-mail.${extension}`)],
});

export default library(
  [esModules(ENTRIES, options('js')), commonJs(ENTRIES, options('cjs')), types({ index })],
  esTypes({ index }),
);
