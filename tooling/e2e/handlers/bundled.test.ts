import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { tempFolder } from '../../support/folder.ts';
import { closing } from '../../support/handlers.ts';
import { entryPoints } from '../../support/repository.ts';
import { until } from '../../support/servers.ts';
import { TRANSPORTS } from '../../support/transports.ts';

const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'node',
    logLevel: 'silent',
    ...options,
  });

const IMPORTS = `import { root } from '@log/core'; import * as handlers from '@log/handlers';`;
const REQUIRES = `const { root } = require('@log/core'); const handlers = require('@log/handlers');`;

it.each([
  ['main.mjs', { format: 'esm', keepNames: true }, IMPORTS],
  ['main.cjs', { format: 'cjs', minify: true }, IMPORTS],
  ['required.cjs', { format: 'cjs' }, REQUIRES],
])(
  'every transport delivers at a crash from a bundle, %s, with no node_modules',
  async (name, options, head) => {
    const transports = Object.values(TRANSPORTS);
    const servers = await Promise.all(transports.map(async (transport) => closing(await transport.listen())));
    const setUp = transports.map(
      (each, i) =>
        `root.addHandler(new handlers.${each.handler}(${JSON.stringify(each.options(servers[i].port))}));`,
    );
    const outfile = join(tempFolder(), name);
    const { warnings } = await bundle(
      `${head}
${setUp.join('\n')}
root.critical('lastwords');
throw new Error('crash');`,
      { outfile, ...options },
    );
    const run = await promisify(execFile)(process.execPath, [outfile], { env: { NODE_PATH: '' } }).catch(
      (error) => error,
    );
    expect([warnings, run.code, run.stderr.match(/^@log: .*/gm)]).toEqual([[], 1, null]);
    await until(() => servers.every((server) => server.text().includes('lastwords')));
    expect(servers.map((server) => server.text().match(/lastwords/g).length)).toEqual(servers.map(() => 1));
  },
);

it.each(entryPoints().map(([specifier]) => specifier))('bundles %s with no warning', async (specifier) => {
  const { warnings } = await bundle(`export * from '${specifier}';`, { write: false, format: 'esm' });
  expect(warnings.map(({ text }) => text)).toEqual([]);
});

it('leaves unused handlers out of a bundle', async () => {
  const textOf = async (name) =>
    (await bundle(`import { ${name} } from '@log/handlers'; console.log(${name});`, { write: false }))
      .outputFiles[0].text;
  expect(await textOf('FileHandler')).not.toMatch(
    /nodemailer|SenderPort|SysLogHandler|RotatingHandler|QueueListener|Pickle|BoundLogger|JsonFormatter/,
  );
  expect(await textOf('SocketHandler')).not.toMatch(
    /STARTTLS|SysLogHandler|RotatingHandler|BatchingHandler =/,
  );
  expect(await textOf('SMTPHandler')).toContain('STARTTLS');
});
