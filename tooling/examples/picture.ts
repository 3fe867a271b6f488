// Runs the examples with colours on, and draws what they print as docs/pretty.svg and docs/operating.svg.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { draw } from './draw.ts';

// This file runs from tooling/dist/examples.
const ROOT = new URL('../../../', import.meta.url);
const COMMAND = fileURLToPath(new URL('packages/config/bin/log-config.js', ROOT));
const env = { ...process.env, FORCE_COLOR: '1', NO_COLOR: undefined, LOG_FILE: devNull };

const example = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const printed = execFileSync(process.execPath, ['--enable-source-maps', example('./service/main.js')], {
  env,
  encoding: 'utf8',
});
// The log lines end at the first empty line. Paths start at the checkout, wherever that is.
const lines = printed.slice(0, printed.indexOf('\n\n')).replaceAll(fileURLToPath(ROOT), '').split('\n');
writeFileSync(new URL('docs/pretty.svg', ROOT), draw('The log lines of npm start', lines));

/** The command line, and the first lines that it prints. */
async function session(args: string, count = Infinity): Promise<string[]> {
  const command = spawn(process.execPath, [COMMAND, ...args.split(' ')], { env, timeout: 30_000 });
  const shown = [`\x1b[1m$ npx log-config ${args}\x1b[0m`];
  for await (const line of createInterface(command.stdout)) if (shown.push(line) > count) break;
  command.kill();
  return shown;
}

const shop = spawn(process.execPath, [example('./busy-shop.js')], { env, timeout: 60_000 });
await once(shop.stdout, 'data');
const tail = await session('tail shop DEBUG --where tenant=acme --service shop', 6);
const top = await session('top --for 5s --service shop');
shop.kill();
writeFileSync(new URL('docs/operating.svg', ROOT), draw('log-config tail and top', [...tail, '', ...top]));
