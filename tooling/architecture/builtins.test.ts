// An ES import of a builtin runs its lazy getters, so one careless import can cost every program tens of milliseconds.
import { expect, it } from 'vitest';
import { runProgram } from '../support/child.ts';
import { entryPoints } from '../support/repository.ts';

const HEAVY =
  /^NativeModule (child_process|cluster|crypto|dgram|dns|http2?|https|net|perf_hooks|tls|zlib|internal\/(deps\/undici\/undici|fs\/streams|util\/parse_args\/parse_args))$/;

/** The heavy builtins that `code` loads in a new process. */
function loadedBy(code: string): string[] {
  const { stdout, stderr } =
    runProgram(`const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
const before = process.moduleLoadList.length;
${code};
const loaded = process.moduleLoadList.slice(before);
console.log(JSON.stringify(loaded));`);
  expect(stderr).toBe('');
  return JSON.parse(stdout).filter((name: string) => HEAVY.test(name));
}

it('sees what an import of a builtin loads', () => {
  expect(loadedBy("await import('node:https')")).toContain('NativeModule tls');
});

it.each(entryPoints().map(([specifier]) => specifier))('%s loads no heavy builtin', (specifier) => {
  expect(loadedBy(`await import('${specifier}'); require('${specifier}')`)).toEqual([]);
});

it('a first line to a file loads none either', () => {
  const code = `const { JsonFormatter, root } = await import('@log/core');
const { FileHandler } = await import('@log/handlers');
root.addHandler(new FileHandler({ filename: 'app.log', formatter: new JsonFormatter() }));
root.error('first')`;
  expect(loadedBy(code)).toEqual([]);
});
