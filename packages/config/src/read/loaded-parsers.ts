// `parsers.ts` for a dev server, which may run no CommonJS. It loads them all at once.
import * as json from '@humanwhocodes/momoa';
import ini from 'ini';
import * as toml from 'toml-eslint-parser';
import * as yaml from 'yaml';

export const iniParser = (): typeof ini => ini;
export const jsonParser = (): typeof json => json;
export const tomlParser = (): typeof toml => toml;
export const yamlParser = (): typeof yaml => yaml;
