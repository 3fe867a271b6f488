import { expect, it } from 'vitest';
import { runProgram } from '../../support/child.ts';

it("a tap neither takes an adapter's lines from the handlers, nor gives them more", () => {
  const { stdout, stderr } = runProgram(`import { Handler, root } from '@log/core';
    import { addTap } from '@log/core/extend';
    import { fastifyLogger } from '@log/integrations/fastify';
    import { libraryLogger } from '@log/integrations/libraries';
    import { NestLogger } from '@log/integrations/nest';
    import { captureConsole } from '@log/integrations/node';
    import { captureDebug } from '@log/integrations/debug';
    import pino from '@log/integrations/pino';
    import debug from 'debug';
    let [handled, tapped] = [[], []];
    root.addHandler(Object.assign(new Handler(), { emit: (record) => void handled.push(record.getMessage()) }));
    captureConsole();
    debug.enable('asked');
    captureDebug(debug);
    const loggers = { fastify: fastifyLogger(), library: libraryLogger('lib'), pino: pino(), own: pino({ level: 'debug' }) };
    const speak = () => {
      [handled, tapped] = [[], []];
      for (const [name, log] of Object.entries(loggers)) for (const level of ['debug', 'info']) log[level](name + ' ' + level);
      new NestLogger().debug('nest');
      console.debug('console');
      for (const name of ['asked', 'other']) debug(name)(name);
      return { handled, tapped };
    };
    const rounds = [null, 'INFO'].map((level) => {
      if (level) root.setLevel(level);
      const before = speak();
      const undo = addTap({ logger: '', level: 10, take: (record) => tapped.push(record.getMessage()) });
      const during = speak();
      undo();
      return [before.handled, during.handled, during.tapped];
    });
    process.stdout.write(JSON.stringify(rounds));`);
  expect(stderr).toBe('');
  const rounds = JSON.parse(stdout);
  expect(rounds.map(([before]) => before.length)).toEqual([8, 5]);
  for (const [before, during, tapped] of rounds) {
    expect(during).toEqual(before);
    expect(tapped).toHaveLength(12);
  }
});
