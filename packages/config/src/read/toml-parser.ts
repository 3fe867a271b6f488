// The parser is CommonJS, so a bundler keeps it with any file that imports it. This file imports nothing else and
// is an entry of the build, so that a program that reads no file can leave both out.
import { type AST, parseTOML } from 'toml-eslint-parser';

/** The pairs and tables at the top of a TOML document. */
export function parseToml(text: string): AST.TOMLTopLevelTable['body'] {
  return parseTOML(text, { tomlVersion: '1.1' }).body[0].body;
}
