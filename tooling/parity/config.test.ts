import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runConfigured } from '../support/config.ts';
import { describeWith } from '../support/programs.ts';
import { askPython } from '../support/python.ts';

const oneOf = fc.constantFrom;
const NAMES = ['a', 'a.b', 'a.b.c', 'ab', 'x.y'];
const some = (model) => fc.record(model, { requiredKeys: [] });

const level = oneOf('DEBUG', 'WARN', 'NOTSET', 'CRITICAL');
const handlerIds = fc.subarray(['h', 'i']);
const logger = some({
  level: fc.oneof(level, oneOf(15, null)),
  propagate: oneOf(true, false, 0, 1, 'no', '', null),
  handlers: handlerIds,
});
const dictStep = fc
  .tuple(
    some({ disable_existing_loggers: fc.boolean(), incremental: oneOf(false, false, true), root: logger }),
    fc.dictionary(oneOf(...NAMES, '', 'root'), logger, { maxKeys: 3 }),
  )
  .map(([top, loggers]) => {
    const handler = { class: 'logging.NullHandler' };
    return {
      dict: { version: 1, ...top, handlers: top.incremental ? {} : { h: handler, i: handler }, loggers },
    };
  });
const iniKeys = fc.record(
  { level, propagate: oneOf(0, 1), handlers: handlerIds },
  { requiredKeys: ['handlers'] },
);
const iniStep = fc
  .tuple(iniKeys, fc.array(fc.tuple(oneOf(...NAMES, ''), iniKeys), { maxLength: 3 }), fc.boolean())
  .map(([root, others, disable]) => {
    const section = (id, keys) =>
      `[logger_${id}]\n${Object.entries(keys)
        .map(([key, value]) => `${key}=${value}\n`)
        .join('')}`;
    const ini =
      `[loggers]\nkeys=${[...others.keys(), 'root']}\n[handlers]\nkeys=h,i\n[formatters]\nkeys=\n[handler_h]\nclass=NullHandler\n[handler_i]\nclass=NullHandler\n` +
      section('root', root) +
      others.map(([qualname, keys], index) => section(index, { qualname, ...keys })).join('');
    return { ini, disable };
  });

describeWith('CPython 3.13', 'configuration against Python', (python) => {
  it('leaves the same tree after each of a random series of configurations', () => {
    const steps = fc.sample(fc.oneof(dictStep, iniStep), { seed: 4, numRuns: 1500 });
    const theirs = askPython(
      python,
      `
import io, logging, logging.config
loggers = [logging.getLogger(name) for name in data['names']]
result = []
for step in data['steps']:
    if 'dict' in step: logging.config.dictConfig({'disable_existing_loggers': False, **step['dict']})
    else: logging.config.fileConfig(io.StringIO(step['ini']), disable_existing_loggers=step['disable'])
    result.append([[l.level, bool(l.propagate), bool(l.disabled), [h.name for h in l.handlers]] for l in loggers])`,
      { names: ['', ...NAMES], steps },
    );
    const { stdout } = runConfigured(
      `const loggers = ${JSON.stringify(['', ...NAMES])}.map((name) => getLogger(name));
      console.log(JSON.stringify(JSON.parse(read('steps.json')).map((step) => {
        if (step.dict) dictConfig(step.dict);
        else fileConfig(Buffer.from(step.ini), { disable_existing_loggers: step.disable });
        return loggers.map((l) => [l.level, l.propagate, l.disabled, l.handlers.map((h) => h.name)]);
      })));`,
      { 'steps.json': JSON.stringify(steps) },
    );
    for (const [index, state] of JSON.parse(stdout).entries())
      expect(state, JSON.stringify(steps[index])).toEqual(theirs[index]);
  });

  it("takes JSON and INI from Python's client, and the signed frame of the docs once", () => {
    const docs = new URL('../../docs/configuration/listen.md', import.meta.url);
    runConfigured(
      `import { execFile } from 'node:child_process';
      import { promisify } from 'node:util';
      const client = /\`\`\`python\\n(.*?)\`\`\`/s.exec(read(new URL(${JSON.stringify(docs)})))[1];
      const run = (code) => promisify(execFile)(${JSON.stringify(python)}, ['-c', client + code]);
      const trusting = await listen({ port: 0, trustLocal: true });
      await run(\`send(\${trusting.port}, b'{"version": 1, "root": {"level": 11}}')\`);
      await until(() => getLogger().level === 11);
      await run(\`send(\${trusting.port}, open('l.conf', 'rb').read())\`);
      await until(() => getLogger().level === 50);

      const verify = config.hmacVerify('s');
      const verdicts = [];
      const { port } = await listen({ port: 0, verify: (bytes) => verdicts[verdicts.push(verify(bytes)) - 1] });
      await run(\`m = sign(b's', b'{"version": 1, "root": {"level": 12}}'); send(\${port}, m); send(\${port}, m)\`);
      await until(() => verdicts.length === 2 && getLogger().level === 12);
      assert.deepEqual(verdicts.map(Boolean), [true, false]);
      await stopListening();`,
      {
        'l.conf':
          '[loggers]\nkeys=root\n[handlers]\nkeys=\n[formatters]\nkeys=\n[logger_root]\nlevel=CRITICAL\nhandlers=\n',
      },
    );
  });
});
