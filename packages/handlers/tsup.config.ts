import { inlinePlugin } from '../../tooling/build/inline.ts';
import { commonJs, esModules, esTypes, importAs, library, types } from '../../tooling/build/library.ts';

const index = 'src/index.ts';
const MAIL = {
  'bundled-mail': 'src/smtp/bundled-mail.ts',
  'load-bundled-mail': 'src/smtp/load-bundled-mail.ts',
};

const options = (apart: string) => ({
  esbuildPlugins: [inlinePlugin, importAs(new RegExp(`^\\./${apart}\\.ts$`), `./${apart}.cjs`)],
});

export default library(
  [
    esModules({ index }, options('load-bundled-mail')),
    commonJs({ index }, options('load-bundled-mail')),
    // `treeshake` would hide the `require` from bundlers.
    commonJs(MAIL, { ...options('bundled-mail'), treeshake: false }),
    types({ index }),
  ],
  esTypes({ index }),
);
