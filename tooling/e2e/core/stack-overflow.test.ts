import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';

const SUBJECTS = [
  ['RotatingFileHandler', { bufferSize: 1024 }],
  ['RotatingFileHandler', {}],
  ['TimedRotatingFileHandler', { bufferSize: 1024, when: 'D' }],
];

it.each(SUBJECTS)('%s %j goes on after a recursion that logs has overflowed the stack', (type, options) => {
  const folder = projectFolder();
  for (const n of [1, 2, 3]) writeFileSync(join(folder, `app.log.${n}`), `backup ${n}\n`);
  const { status } = runProgram(
    `import { getLogger, JsonFormatter } from '@log/core';
    import { ${type} } from '@log/handlers';
    const log = getLogger();
    const handler = new ${type}({ filename: 'app.log', maxBytes: 3e6, backupCount: 3, ...${JSON.stringify(options)} });
    handler.setFormatter(new JsonFormatter());
    log.addHandler(handler);
    // Each line fills the buffer. The first ones have the engine compile what a write needs.
    const text = 'deep'.padEnd(1100, '.');
    for (let i = 0; i < 5; i++) log.warning(text);
    // Each frame logs on the way back, so the stack runs out at every place in the logging code in turn.
    let calls = 0;
    const dive = () => {
      try { dive(); } catch {}
      if (calls++ < 1000) log.warning(text);
    };
    dive();
    for (let i = 0; i < 5000; i++) log.warning('later ' + i + ' ' + 'y'.repeat(600));
    process.exit();`,
    { folder },
  );
  const texts = readdirSync(folder)
    .filter((name) => name.startsWith('app.log'))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  expect(status).toBe(0);
  expect(texts.join('').match(/later \d+/g) ?? []).toHaveLength(5000);
  expect(texts.map((text) => text.length > 0 && text.length < 3e6)).not.toContain(false);
  expect(texts).toContain('backup 1\n');
});
