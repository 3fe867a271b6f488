import { execFileSync } from 'node:child_process';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { transformSync } from 'esbuild';
import { expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { runProgram } from '../support/child.ts';
import { folderWith } from '../support/config.ts';
import { tempFolder } from '../support/folder.ts';
import { describeWith } from '../support/programs.ts';
import { askPython } from '../support/python.ts';
import { compileErrors } from './compile.ts';
import { BLOCKS } from './pages.ts';

const written = (...languages) => BLOCKS.filter(({ language }) => languages.includes(language));
const cases = (blocks) => blocks.map((block) => [block.place, block]);

it('no block is in a language that goes unchecked', () => {
  const known = new Set(
    written('ts', 'js', 'yaml', 'ini', 'json', 'toml', 'python', 'text', 'sh', 'mermaid'),
  );
  expect(BLOCKS.filter((block) => !known.has(block)).map(({ place }) => place)).toEqual([]);
});

it('every ts block is a module that compiles under strict', { timeout: 180_000 }, () => {
  // The last one shows that a mistake is found.
  const mistake = { page: 'mistake', line: 0, code: `import { getLogger } from '@log/core'; getLogger(1);` };
  expect(written('ts').length).toBeGreaterThan(20);
  // pino-http and requestLogger each give Node's request a `log` of their own type, for the whole compilation.
  const usesPinoHttp = ({ code }) => code.includes(`'pino-http'`);
  expect([
    ...compileErrors(written('ts').filter(usesPinoHttp)),
    ...compileErrors([...written('ts').filter((block) => !usesPinoHttp(block)), mistake]),
  ]).toEqual([expect.stringMatching(/^mistake:1: /)]);
});

it('every js block parses', () => {
  for (const { place, code } of written('js')) expect(() => transformSync(code), place).not.toThrow();
});

/** Output without what changes from run to run: dates, times and stack frames. */
function steady(output: string): string {
  return output
    .replace(/\d{4}-\d\d-\d\d/g, 'DATE')
    .replace(/\d\d:\d\d:\d\d/g, 'TIME')
    .replace(/(?<=TIME[.,])\d{3}/g, 'MS')
    .replace(/(?:^ +at .*\n)+/gm, '    at FRAMES\n')
    .replace(/(?:\\n +at (?:[^"\\]|\\\\)*)+/g, '\\n    at FRAMES')
    .replace(/ +$/gm, '');
}

const ON_TERMINAL = {
  flags: ['--import', 'data:text/javascript,process.stderr.isTTY=true'],
  env: { NO_COLOR: '1' },
};

it.each(cases(written('ts').filter(({ output }) => output)))('%s prints what it shows', (_, sample) => {
  // A sample may load the configuration that its page showed last.
  const yaml = written('yaml').findLast(({ page, line }) => page === sample.page && line < sample.line);
  const folder = folderWith({ 'package.json': '{ "name": "app" }', 'logging.yaml': yaml?.code ?? '' });
  // One file for both streams keeps their order.
  const fd = openSync(join(folder, 'printed'), 'a');
  const { code } = transformSync(sample.code, { loader: 'ts', target: 'node20' });
  // A sample that shows the pretty lines of `setup()` is run as on a terminal.
  const terminal = sample.code.includes('setup()') && /^\d\d:/.test(sample.output) && ON_TERMINAL;
  const { status } = runProgram(code, { folder, stdio: ['ignore', fd, fd], ...terminal });
  closeSync(fd);
  expect(steady(readFileSync(join(folder, 'printed'), 'utf8'))).toBe(steady(sample.output));
  expect(status).toBe(0);
});

const isWhole = ({ code }) => /^(\{?\s*"?version"? *[:=] *1\b|\[loggers\]$)/m.test(code);

it.each(cases(written('yaml', 'ini', 'json').filter(isWhole)))('%s is a valid configuration', (_, block) => {
  const path = join(tempFolder(), `logging.${block.language}`);
  writeFileSync(path, block.code);
  vi.stubEnv('ELASTIC_API_KEY', 'key');
  expect(checkConfig(path).warnings).toEqual([]);
});

it('every other json or yaml block parses', () => {
  for (const { place, code } of written('yaml')) expect(() => parse(code), place).not.toThrow();
  for (const { place, code } of written('json')) expect(() => JSON.parse(code), place).not.toThrow();
});

describeWith('CPython 3.13', 'python blocks', (python) => {
  it('compile', () => {
    const script = `result = [compile(b['code'], b['place'], 'exec').co_filename for b in data]`;
    expect(askPython(python, script, written('python'))).toEqual(written('python').map(({ place }) => place));
  });

  it('print what the page for Python programmers shows', () => {
    const samples = written('python').filter(({ page, output }) => page === 'docs/from-python.md' && output);
    expect(samples).not.toEqual([]);
    for (const { code, output } of samples)
      expect(execFileSync(python, ['-c', code], { cwd: tempFolder(), encoding: 'utf8' })).toBe(output);
  });
});
