// What the tests of docs/integrations/metrics.md share.
import { vi } from 'vitest';
import { blocksOf, start, swap } from '../../docs/recipe-files.ts';
import { folderWith } from '../../support/config.ts';
import { freePort } from '../../support/servers.ts';

const PAGE = 'integrations/metrics';

/** The page's alert rules. */
export const RULES: string = blocksOf(PAGE, 'yaml')[0]?.code ?? '';

/** The start of a program. `add(name)` gives the root a handler, which fails while its `isBroken` is set. */
export const SET_UP = `import { addLevelName, Handler, root } from '@log/core';
  class Sink extends Handler {
    emit() { if (this.isBroken) throw new Error('the disk is full'); }
  }
  function add(name) {
    const handler = new Sink({ name });
    root.addHandler(handler);
    return handler;
  }
  root.setLevel(1);`;

/** Names that need escapes, are too long, or are the same in UTF-8. */
export const ODD_NAMES: string[] = [
  'a"} 1\nup{b="\\',
  'é😀\t\r\0',
  `${'x'.repeat(5000)}a`,
  `${'x'.repeat(6000)}a`,
  `${'x'.repeat(5000)}b`,
  'lone \ud800',
  'lone \ud801',
];

/** Runs `body`, then the page's server that imports `module`, and gives its port and its first answer. */
export async function serveMetrics(
  module: string,
  body: string,
): Promise<{ port: number; text: string; type: string | null }> {
  const port = await freePort();
  const code = blocksOf(PAGE, 'ts').find(({ code }) => code.includes(`'${module}'`))?.code ?? '';
  const main = `${SET_UP}\n${body};\n${swap(code, '9464', `${port}`)}`;
  start(folderWith({ 'main.mjs': main }), [process.execPath, 'main.mjs']);
  const response = await vi.waitFor(() => fetch(`http://127.0.0.1:${port}/metrics`), 30_000);
  return { port, text: await response.text(), type: response.headers.get('content-type') };
}
