import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];
type Bundler = { build(options: object): Promise<{ outputFiles?: { text: string }[] }> };

/** `import source from './x.ts?inlined'` gives a function that returns x.ts, with its imports, as a script. */
export const INLINED = /\?inlined$/;

// Node takes over a millisecond to read past the mail program, which only a bundle ever runs. CommonJS can
// leave it in a file of its own, behind a `require` that bundlers follow. An ES module has no such import.
const LARGE = 100_000;
const REQUIRE = 'requireThatEsbuildLeavesAlone';

/** A third of nodemailer is a table of types for attachments, and our mails have none. */
const withoutMimeTypes: Plugin = {
  name: 'without-mime-types',
  setup(build) {
    const refusal = "() => { throw new Error('this copy of nodemailer takes no attachments'); }";
    build.onLoad({ filter: /nodemailer.*mime-types\.js$/ }, () => ({
      contents: `export const detectMimeType = ${refusal}, detectExtension = detectMimeType;`,
    }));
  },
};

/** A worker started from text needs no file, so it survives bundling. */
async function scriptLiteral(esbuild: Bundler, path: string): Promise<string> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path],
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'es2022',
    write: false,
    plugins: [withoutMimeTypes],
  });
  return JSON.stringify(outputFiles?.[0]?.text);
}

// In a function, the text is not copied to the heap at import.
const moduleOf = (expression: string): string => `export default () => ${expression};`;

/** The module that stands for such an import. */
export async function inlinedModule(esbuild: Bundler, id: string): Promise<string> {
  return moduleOf(await scriptLiteral(esbuild, id.replace(INLINED, '')));
}

/** Gives tsup the `?inlined` import. */
export const inlinePlugin: Plugin = {
  name: 'inlined',
  setup(build) {
    const { outdir = '', outExtension } = build.initialOptions;
    build.onResolve({ filter: INLINED }, ({ path, importer }) => ({
      path: 'source',
      namespace: 'inlined',
      suffix: `?${path.replace(INLINED, '')}`,
      pluginData: resolve(dirname(importer), path.replace(INLINED, '')),
    }));
    build.onLoad({ filter: /^/, namespace: 'inlined' }, async ({ pluginData: path }) => {
      const literal = await scriptLiteral(build.esbuild, path);
      if (outExtension?.['.js'] !== '.cjs' || literal.length < LARGE) return { contents: moduleOf(literal) };
      const name = `${basename(path, '.ts')}.cjs`;
      mkdirSync(outdir, { recursive: true });
      writeFileSync(resolve(outdir, name), `module.exports = ${literal};\n`);
      return { contents: moduleOf(`${REQUIRE}('./${name}')`) };
    });
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles) file.contents = Buffer.from(file.text.replaceAll(REQUIRE, 'require'));
    });
  },
};
