// Each parser is loaded when a file first needs it. Only `require` does that at once and in a way that bundlers
// follow, so the build makes this a CommonJS file of its own, which the ES build imports too.

export const iniParser = (): typeof import('ini') => require('ini');
export const jsonParser = (): typeof import('@humanwhocodes/momoa') => require('@humanwhocodes/momoa');
export const tomlParser = (): typeof import('toml-eslint-parser') => require('toml-eslint-parser');
export const yamlParser = (): typeof import('yaml') => require('yaml');
