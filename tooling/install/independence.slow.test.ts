import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { manifestOf, PACKAGES, ROOT, repositoryFiles } from '../support/repository.ts';
import { freshClone, run, tool, write } from './outside.ts';

/** The other packages that a file imports, by name or by path. Of core, only its name is allowed. */
function siblingsImported(path: string, text: string): string[] {
  const own = path.split('/')[1];
  const specifiers = ts.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName);
  return specifiers.filter((specifier) => {
    if (!specifier.startsWith('.')) return /^@log\/(?!core(\/|$))/.test(specifier);
    const [first] = relative('packages', join(dirname(path), specifier)).split(sep);
    return first !== own && first !== '..';
  });
}

it('finds a sibling however it is imported', () => {
  const text = `import '@log/core/extend'; import './own.ts'; import type { A } from '@log/handlers';
    export * from '../../core/src/state.ts'; await import('@log/integrations/node'); require('@log/all');`;
  expect(siblingsImported('packages/config/src/a.ts', text)).toHaveLength(4);
});

it.each(PACKAGES)('%s imports and depends on no sibling but core', (name) => {
  const sources = repositoryFiles().filter((path) => new RegExp(`^packages/${name}/.*\\.[jt]s$`).test(path));
  const found = sources.flatMap((path) =>
    siblingsImported(path, readFileSync(join(ROOT, path), 'utf8')).map(
      (specifier) => `${path}: ${specifier}`,
    ),
  );
  expect([sources.length > 0, found]).toEqual([true, []]);

  const { dependencies, optionalDependencies, peerDependencies } = manifestOf(name);
  const needs = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  if (name === 'core') expect(needs).toEqual([]);
  else expect(needs.filter((each) => each.startsWith('@log/'))).toEqual(['@log/core']);
});

it.each(['core', 'handlers'])('a changeset for %s versions and packs that package alone', async (name) => {
  const clone = await freshClone();
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  // Changesets that wait in the checkout would move other versions.
  await run(clone, 'git', 'rm', '--quiet', '--ignore-unmatch', '.changeset/*.md');
  write({ '.changeset/one.md': `---\n'@log/${name}': minor\n---\n\nAdd a thing.\n` }, clone);
  await run(clone, tool('changeset'), 'version');
  expect(PACKAGES.filter((each) => manifestOf(each, clone).version !== manifestOf(each).version)).toEqual([
    name,
  ]);
  expect(readFileSync(join(clone, 'packages', name, 'CHANGELOG.md'), 'utf8')).toContain('Add a thing.');

  const packed = await run(join(clone, 'packages', name), 'npm', 'pack', '--dry-run', '--ignore-scripts');
  expect(packed).toContain(`log-${name}-${manifestOf(name, clone).version}.tgz`);
});

it('every waiting changeset names a package', () => {
  const waiting = repositoryFiles().filter((path) => /^\.changeset\/.*\.md$/.test(path));
  const frontMatter = /^---\n+(['"]@log\/\w+['"]: (major|minor|patch)\n)+---\n/;
  expect(waiting.filter((path) => !frontMatter.test(readFileSync(join(ROOT, path), 'utf8')))).toEqual([]);
});
