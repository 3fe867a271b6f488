// The listings beside this file are the public API. After a deliberate change, `npm run api` rewrites them.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPoints } from '../support/repository.ts';

const ENTRIES = entryPoints();
const program = ts.createProgram(
  ENTRIES.map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const listingOf = (specifier) => `${specifier.replace('@log/', '').replace('/', '-')}.txt`;
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (types) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
const exported = new Set(ENTRIES.flatMap(([, types]) => exportsOf(types).map(resolved)));

/** Each export's declaration, then those of the unexported types that they are made of. */
function listing(types: string): string {
  const names = new Map(exportsOf(types).map((symbol) => [resolved(symbol), `export ${symbol.name}`]));
  const findParts = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const part = symbol && resolved(symbol);
    const declaration = part?.declarations?.[0];
    const isOwn = declaration?.getSourceFile().fileName.startsWith(dirname(types));
    if (isOwn && declaration.parent && ts.isSourceFile(declaration.parent) && !exported.has(part))
      names.set(part, `unexported ${part.name}`);
    ts.forEachChild(node, findParts);
  };
  const sections = [];
  for (const [{ declarations }, name] of names) {
    declarations.forEach(findParts);
    const texts = declarations.map((node) =>
      printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()),
    );
    sections.push(`// ${name}\n${texts.join('\n').replace(/^ *#private;\n|^declare /gm, '')}\n`);
  }
  return sections.sort().join('\n');
}

it.each(ENTRIES)('%s is as listed, or `npm run api` is due', (specifier, types) =>
  expect(listing(types)).toMatchFileSnapshot(listingOf(specifier)),
);

it('has a listing for each entry point, and no other', () => {
  const listings = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.txt'));
  expect(listings.sort()).toEqual(ENTRIES.map(([specifier]) => listingOf(specifier)).sort());
});
