import { constantsPlugin } from '../../tooling/build/constants.ts';
import { oneModulePlugin } from '../../tooling/build/one-module.ts';
import { library } from '../../tooling/build/tsup.ts';

export default [
  library(
    { index: 'src/index.ts', internal: 'src/internal.ts', testing: 'src/testing/index.ts' },
    { clean: ['!browser/**'], esbuildPlugins: [oneModulePlugin, constantsPlugin] },
  ),
  library({ index: 'src/index.ts' }, { platform: 'browser', outDir: 'dist/browser', dts: false }),
];
