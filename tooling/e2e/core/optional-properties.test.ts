// Under `exactOptionalPropertyTypes`, `filename?: string` refuses `process.env.LOG_FILE`.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { entryPoints, ROOT } from '../../support/repository.ts';

const program = ts.createProgram(
  entryPoints().map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, strict: true, exactOptionalPropertyTypes: true, types: [] },
);
const checker = program.getTypeChecker();
const isOurs = (node) => node.getSourceFile().fileName.startsWith(join(ROOT, 'packages'));

it('lets every optional property of every options type take undefined', { timeout: 60_000 }, () => {
  const seen = new Set();
  const refusing = new Set();

  /** Looks at an options type, and at the types that it is made of. */
  function check(node, owner) {
    if (seen.has(node) || ts.isClassDeclaration(node)) return;
    seen.add(node);
    // An optional method of an options type is a callback. That of another type, such as a stream's, is no option.
    const isOption = ts.isPropertySignature(node) || (ts.isMethodSignature(node) && isOptions(node.parent));
    if (isOption && node.questionToken) {
      const type = ts.isPropertySignature(node) && checker.getTypeFromTypeNode(node.type);
      if (!type || !checker.isTypeAssignableTo(checker.getUndefinedType(), type))
        refusing.add(`${owner}.${node.name.getText()}`);
    }
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const named = symbol && (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    for (const part of named?.declarations ?? []) if (isType(part) && isOurs(part)) check(part, named.name);
    ts.forEachChild(node, (child) => check(child, owner));
  }
  const isType = (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  const isOptions = (node) => isType(node) && /(Options|Config|Limits)$/.test(node.name.text);
  function find(node) {
    if (isOptions(node)) check(node, node.name.text);
    else if (ts.isParameter(node) && node.name.getText() === 'options')
      check(node, node.parent.name?.getText());
    else ts.forEachChild(node, find);
  }
  program.getSourceFiles().filter(isOurs).forEach(find);

  expect([...seen].filter((node) => ts.isPropertySignature(node)).length).toBeGreaterThan(200);
  expect([...refusing]).toEqual([]);
});

/** The optional keys of the options type of this name. */
function optionalKeys(name) {
  const declared = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => file.statements)
    .find((node) => node.name?.text === name);
  return checker
    .getTypeAtLocation(declared)
    .getProperties()
    .flatMap((key) => (key.flags & ts.SymbolFlags.Optional ? [key.name] : []));
}

const configured = (config) =>
  `config.dictConfig({ version: 1, ${config} }); core.getLogger('a').error('x'); show(core.loggerTree())`;

// Constructors and most functions share `readOptions`, so two stand for them. The others read their own options.
it.each([
  ['BasicConfigOptions', "core.basicConfig(o); core.error('x')"],
  [
    'RotatingFileHandlerOptions',
    "show(String(new handlers.RotatingFileHandler({ filename: 'a', ...o }).mode))",
  ],
  ['LogOptions', "core.error('x', core.logOptions(o))"],
  ['LogRecordOptions', 'show(String(new core.LogRecord(o)))'],
  ['AddFilterOptions', "core.root.addFilter(() => false, o); core.getLogger('a').error('x')"],
  ['ShutdownOptions', 'show(await core.flush(o))'],
  ['CaptureOptions', "show(captureLogs(() => core.getLogger('a').debug('x'), o).length)"],
  ['DeliveryErrorOptions', "show({ ...new handlers.DeliveryError('x', o) })"],
  ['LoggingConfig', configured('...o, version: 1')],
  ['LoggerConfig', configured('root: o, loggers: { a: o }')],
  [
    'HandlerConfig',
    configured("handlers: { h: { ...o, class: 'logging.StreamHandler' } }, root: { handlers: ['h'] }"),
  ],
  [
    'HandlerConfig',
    configured("handlers: { h: { ...o, '()': 'logging.StreamHandler' } }, root: { handlers: ['h'] }"),
  ],
  [
    'FormatterConfig',
    configured(
      "formatters: { f: o }, handlers: { h: { class: 'logging.StreamHandler', formatter: 'f' } }, root: { handlers: ['h'] }",
    ),
  ],
  ['FilterConfig', configured("filters: { f: o }, loggers: { a: { filters: ['f'] } }")],
  ['LevelRuleConfig', configured("levelRules: [{ ...o, level: 'DEBUG' }]")],
  [
    'LoadConfigOptions',
    "fs.writeFileSync('a.json', '{\"version\":1}'); config.loadConfig('a.json', o); show(core.loggerTree())",
  ],
  [
    'FileConfigOptions',
    "core.getLogger('a'); config.fileConfig({ loggers: { keys: 'root' }, handlers: { keys: '' }, formatters: { keys: '' }, logger_root: { handlers: '' } }, o); show(core.loggerTree())",
  ],
  [
    'LoggerOptions',
    // In pino these two mean "none" when they are undefined.
    "pino({ ...o, base: null, timestamp: true }, { write: (line) => show(line.replace(/\\d+/g, '0')) }).info('x')",
  ],
  ['ChildLoggerOptions', "pino({ base: null, timestamp: false }, { write: show }).child({}, o).info('x')"],
  ['DestinationOptions', "pino({ base: null, timestamp: false }, pino.destination(o)).info('x')"],
  [
    'MultiStreamOptions',
    "pino({ base: null, timestamp: false }, pino.multistream([{ write: show }], o)).info('x')",
  ],
])('takes undefined as not given in %s', (name, code) => {
  const keys = optionalKeys(name);
  const [without, given] = [[], keys].map((some) => {
    const { status, stdout, stderr } = runProgram(`import fs from 'node:fs';
      import * as config from '@log/config';
      import * as core from '@log/core';
      import { captureLogs } from '@log/core/testing';
      import * as handlers from '@log/handlers';
      import pino from '@log/integrations/pino';
      const show = (value) => console.log(value);
      const o = Object.fromEntries(${JSON.stringify(some)}.map((key) => [key, undefined]));
      ${code}`);
    return { status, output: stdout + stderr };
  });
  expect(keys).not.toEqual([]);
  expect(without).toEqual({ status: 0, output: expect.stringMatching(/\S/) });
  expect(given).toEqual(without);
});
