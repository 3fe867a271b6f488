// The declarations and two small entries. rollup.config.js builds the code.
import { esTypes, library, types } from '../../tooling/build/library.ts';
import { ENTRIES } from './rollup.config.js';

/** What `require` gets under the `browser` condition. A bundler does not follow `loader.require`. */
const browserEntry = (
  name: string,
): string => `// Jest's jsdom asks for the browser's build, but runs on Node. In a bundle, a module has no loader.
const loader = module;
module.exports =
  loader.require && globalThis.process?.getBuiltinModule ? loader.require('./${name}.cjs') : require('./browser/${name}.cjs');`;

export default library([types(ENTRIES)], {
  ...esTypes(ENTRIES),
  'index.browser.cjs': browserEntry('index'),
  'extend.browser.cjs': browserEntry('extend'),
});
