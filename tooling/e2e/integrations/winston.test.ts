import { getLogger } from '@log/core';
import { libraryLogger, winstonTransport } from '@log/integrations/libraries';
import { expect, it } from 'vitest';
import winston from 'winston';
import { runProgram } from '../../support/child.ts';
import { collectLines } from './lines.ts';

const { combine, errors, splat, timestamp, json } = winston.format;

it("keeps out what the logger's format has removed, and fills no placeholder a second time", () => {
  const lines = collectLines();
  const hide = winston.format(({ ssn, ...info }) => info)();
  const make = (format) => winston.createLogger({ format, transports: [winstonTransport('dep')] });
  make(hide).info('user %s', 'kim', { ssn: '123-45' });
  make(hide).error('failed:', Object.assign(new Error('boom'), { ssn: '123-45', code: 'E1' }));
  make(splat()).info('a %s 100%%', '%d');
  expect(lines).toMatchObject([{ message: 'user %s' }, { error: { code: 'E1' } }, { message: 'a %d 100%' }]);
  expect(JSON.stringify(lines)).not.toContain('123-45');
});

it.each([splat(), combine(errors({ stack: true }), splat(), timestamp(), json())])(
  "brings a winston logger's levels, fields, errors and placeholders into the tree (%#)",
  (format) => {
    const lines = collectLines();
    getLogger('dep').setLevel('TRACE');
    const logger = winston.createLogger({ format, transports: [winstonTransport('dep')] });
    logger.child({ id: 7 }).warn('slow', { ms: 5 });
    logger.info('paid in %d parts', 2, { cents: 1250 });
    logger.silly('100% fine');
    logger.error(new TypeError('alone'));
    logger.error('failed:', Object.assign(new RangeError('boom'), { code: 'E1' }));
    const stack = expect.stringContaining('winston.test.ts');
    expect(lines).toMatchObject([
      { logger: 'dep', level: 'WARNING', message: 'slow', id: 7, ms: 5 },
      { level: 'INFO', message: 'paid in 2 parts', cents: 1250 },
      { level: 'TRACE', message: '100% fine' },
      { level: 'ERROR', message: 'alone', error: { type: 'TypeError', stack } },
      {
        level: 'ERROR',
        message: expect.stringMatching(/^failed:/),
        error: { type: 'RangeError', code: 'E1', stack },
      },
    ]);
    expect(JSON.stringify(lines)).not.toMatch(/"_?level":"[a-z]|timestamp/);
    expect(lines.filter((line) => 'stack' in line || 'code' in line)).toEqual([]);
  },
);

it("keeps the winston logger's level until the program sets one", () => {
  const { stdout } = runProgram(`
    import { root } from '@log/core'; import { StreamHandler } from '@log/handlers';
    import { winstonTransport } from '@log/integrations/libraries'; import winston from 'winston';
    root.addHandler(new StreamHandler(process.stdout));
    const logger = winston.createLogger({ level: 'verbose', transports: [winstonTransport()] });
    logger.verbose('shown'); logger.debug('hidden');
    root.setLevel('ERROR'); logger.warn('hidden');`);
  expect(stdout).toBe('shown\n');
});

it("reads a level in libraryLogger's log, as code for winston gives it", () => {
  const lines = collectLines();
  const { log } = libraryLogger('lib');
  log('error', 'disk failed', { disk: 'sda' });
  log('error');
  expect(lines).toMatchObject([
    { level: 'ERROR', message: 'disk failed', disk: 'sda' },
    { level: 'INFO', message: 'error' },
  ]);
});
