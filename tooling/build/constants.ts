import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/** esbuild turns each top-level `const` into a `var`, which V8 must load and check at every use. This undoes it. */
export const constantsPlugin: Plugin = {
  name: 'constants',
  setup(build) {
    build.onEnd(async ({ outputFiles = [] }) => {
      for (const file of outputFiles) {
        // An enum reads its own name while it is being made, so it stays.
        const code = file.text.replace(/^var (?=(\w+) = (?!.*\(\(\1\d+\) => \{$))/gm, 'const ');
        // A top-level `let` with a first value would become a constant too. That fails the build here.
        await build.esbuild.transform(code, { logOverride: { 'assign-to-constant': 'error' } });
        file.contents = new TextEncoder().encode(code);
      }
    });
  },
};
