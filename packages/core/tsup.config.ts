// Only the declarations. rollup.config.js builds the code.
import { esTypes, library, types } from '../../tooling/build/library.ts';
import { ENTRIES } from './rollup.config.js';

export default library([types(ENTRIES)], esTypes(ENTRIES));
