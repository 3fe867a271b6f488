import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

const HEAD = `import { addLevelRule, basicConfig, getLogger, withContext, withTask } from '@log/core';
  import { FingersCrossedHandler, StreamHandler } from '@log/handlers';
  const log = getLogger('app');`;
const HOLD = `basicConfig({ level: 'DEBUG', handlers: [new FingersCrossedHandler({ target: new StreamHandler(process.stdout) })] });`;

it("a failed task releases its own held lines, and no other task's", () => {
  const { stdout } = runProgram(`${HEAD} ${HOLD}
    await Promise.allSettled(['good', 'bad'].map((name) => withTask(log, name, async () => {
      log.debug('step');
      await null;
      if (name === 'bad') throw new Error('on purpose');
    })));`);
  expect(stdout.match(/(step|task \w+) task=\w+/g)).toEqual(['step task=bad', 'task failed task=bad']);
});

it("inherit: false leaves the outer scope's held lines and level rule behind", () => {
  const { stdout } = runProgram(`${HEAD} ${HOLD}
    log.setLevel('INFO');
    addLevelRule({ level: 'DEBUG', where: { tenant: 'acme' } });
    withContext({ tenant: 'acme' }, () => {
      log.debug('held');
      withContext({}, () => { log.debug('off'); log.error('failed'); }, { inherit: false });
    });`);
  expect(stdout).toMatch(/^\S*failed\n$/);
});

it.each([
  [false, 'collected'],
  [true, 'kept'],
])("with inherit: %s, a timer has the outer scope's fields %s", (inherit, fate) => {
  const { stdout } = runProgram(
    `${HEAD}
    let timer;
    const user = (() => {
      const user = {};
      withContext({ user }, start);
      return new WeakRef(user);
    })();
    function start() { withContext({}, () => { timer = setInterval(() => {}, 1e6); }, { inherit: ${inherit} }); }
    await new Promise((resolve) => setImmediate(resolve));
    gc();
    console.log(user.deref() ? 'kept' : 'collected');
    clearInterval(timer);`,
    { flags: ['--expose-gc'] },
  );
  expect(stdout.trim()).toBe(fate);
});
