import { expect, it } from 'vitest';
import { runProgram } from '../support/child.ts';
import { blocksOf } from './recipe-files.ts';

it.each([
  ['ERROR', 'WARNING', ['error'], ['paid\nslow\n', 'declined\n']],
  ['WARNING', 'INFO', ['warn', 'error'], ['paid\n', 'slow\ndeclined\n']],
])("splits the streams at %s as winston's stderrLevels does", (level, maxLevel, stderrLevels, expected) => {
  const { code } = blocksOf('from-winston', 'ts').find(({ code }) => code.includes('process.stderr'));
  const winston = `import winston from 'winston';
    const log = winston.createLogger({
      format: winston.format.printf(({ message }) => message),
      transports: [new winston.transports.Console({ stderrLevels: ${JSON.stringify(stderrLevels)} })],
    });
    ${code.match(/^log\..*/gm).join('\n')}`;
  for (const program of [winston, code.replace('WARNING', maxLevel).replace('ERROR', level)]) {
    const { stdout, stderr } = runProgram(program);
    expect([stdout, stderr]).toEqual(expected);
  }
});
