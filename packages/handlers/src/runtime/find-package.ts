/** The file of an installed dependency, found in a way that bundlers leave alone; undefined if it is absent. */
export function findPackage(name: string): string | undefined {
  try {
    const { createRequire } = process.getBuiltinModule('node:module');
    return createRequire(typeof __filename === 'string' ? __filename : import.meta.url).resolve(name);
  } catch {
    return undefined;
  }
}
