import { readFileSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/**
 * Builds all of core into `internal`, and has `index` and `testing` take their names from there. Each file
 * costs time at import, and V8 can treat a name as a constant only inside the module that declares it.
 */
export const oneModulePlugin: Plugin = {
  name: 'one-module',
  setup(build) {
    const source = resolve('src');
    const [index, internal] = [resolve(source, 'index.ts'), resolve(source, 'internal.ts')];
    const isTesting = (path: string): boolean => path.startsWith(resolve(source, 'testing') + sep);
    const built = `./internal${build.initialOptions.outExtension?.['.js'] ?? '.js'}`;
    const asModule = (contents: string) => ({ contents, loader: 'ts' as const, resolveDir: source });

    build.onLoad({ filter: /internal\.ts$/ }, ({ path }) =>
      path === internal ? asModule(`${readFileSync(path, 'utf8')}\nexport * from './?public';`) : undefined,
    );
    build.onResolve({ filter: /\?public$/ }, () => ({ path: 'names', namespace: 'public' }));
    build.onLoad({ filter: /^/, namespace: 'public' }, () => asModule(readFileSync(index, 'utf8')));
    build.onResolve({ filter: /^\./ }, ({ path, importer }) => {
      const isFront = importer === index || isTesting(importer);
      return isFront && !isTesting(resolve(dirname(importer), path))
        ? { path: built, external: true }
        : undefined;
    });
    // In CommonJS a re-export becomes a getter, which `jest.spyOn` cannot replace. A constant becomes a property.
    build.onEnd(({ outputFiles = [], metafile }) => {
      const file = outputFiles.find(({ path }) => basename(path) === 'index.cjs');
      const names = Object.entries(metafile?.outputs ?? {}).find(
        ([path]) => basename(path) === 'index.cjs',
      )?.[1].exports;
      const copy = (name: string): string =>
        `import { ${name} as $${name} } from '${built}';\nexport const ${name} = $${name};\n`;
      if (file && names) file.contents = Buffer.from(names.map(copy).join(''));
    });
  },
};
