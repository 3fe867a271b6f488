import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import * as esbuild from 'esbuild';

/**
 * `import source from './x.ts?inlined'` gives a function that returns x.ts, with its imports, as a script.
 * `import version from './x.ts?version'` gives the version of the package whose src/ holds x.ts.
 */
export const INLINED = /(\?inlined|\?version)$/;

/** A third of nodemailer is a table of types for attachments, and our mails have none. */
const withoutMimeTypes: esbuild.Plugin = {
  name: 'without-mime-types',
  setup(build) {
    const refusal = "() => { throw new Error('this copy of nodemailer takes no attachments'); }";
    build.onLoad({ filter: /nodemailer.*mime-types\.js$/ }, () => ({
      contents: `export const detectMimeType = ${refusal}, detectExtension = detectMimeType;`,
    }));
  },
};

/** Under an application's `DEBUG=*`, the proxy agent would print the proxy's password. */
const withoutDebug: esbuild.Plugin = {
  name: 'without-debug',
  setup(build) {
    build.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    build.onLoad({ filter: /^/, namespace: 'silent' }, () => ({
      contents: 'export default () => () => {};',
    }));
  },
};

/** The licences of the packages that these files are from, as comments, which a copy has to carry. */
function licencesOf(files: string[]): string {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const texts = [...folders].map((folder) => {
    const name = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!name) throw new Error(`${folder} has no licence file`);
    return `/* ${folder.replace(/^.*node_modules\//, '')}: ${readFileSync(join(folder, name), 'utf8')} */\n`;
  });
  return texts.join('');
}

/** A worker started from text needs no file, so it survives bundling. */
async function scriptLiteral(path: string): Promise<string> {
  const { outputFiles, metafile } = await esbuild.build({
    entryPoints: [path],
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'es2022',
    write: false,
    metafile: true,
    // The proxy agent asks for it only under an option that we do not set.
    external: ['kerberos'],
    plugins: [withoutMimeTypes, withoutDebug],
    // Each script would otherwise carry much of core. An import of anything else fails here.
    alias: {
      '@log/core/extend': resolve(import.meta.dirname, '../../tooling/build/core-in-thread.ts'),
    },
  });
  return JSON.stringify(outputFiles[0]?.text + licencesOf(Object.keys(metafile.inputs)));
}

// In a function, the text is not copied to the heap at import.
const moduleOf = (expression: string): string => `export default () => ${expression};`;

/** The module that stands for such an import. */
export async function inlinedModule(id: string): Promise<string> {
  if (id.endsWith('?version')) {
    const manifest = `${id.slice(0, id.lastIndexOf('src'))}package.json`;
    return `export default ${JSON.stringify(JSON.parse(readFileSync(manifest, 'utf8')).version)};`;
  }
  return moduleOf(await scriptLiteral(id.replace(INLINED, '')));
}

/** Gives a package's build those imports. */
export const inlinePlugin: esbuild.Plugin = {
  name: 'inlined',
  setup(build) {
    // The path stays relative, because it is written into the output.
    build.onResolve({ filter: INLINED }, ({ path, resolveDir }) => ({
      path: relative('.', resolve(resolveDir, path)),
      namespace: 'inlined',
    }));
    build.onLoad({ filter: INLINED, namespace: 'inlined' }, async ({ path }) => ({
      contents: await inlinedModule(resolve(path)),
    }));
  },
};
