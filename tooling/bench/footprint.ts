// `footprint.js FIGURE SUBJECT FOLDER` prints a logger's memory at rest, or its peak in a burst, in MB.
import { readFileSync } from 'node:fs';

const [figure, subject, folder] = process.argv.slice(2) as ['idleMb' | 'burstMb', string, string];
const file = `${folder}/out.log`;
type Log = { info(fields: object, message: string): void };

async function ours(bufferSize: number): Promise<Log> {
  const { root, JsonFormatter } = await import('@log/core');
  const { FileHandler } = await import('@log/handlers');
  root.addHandler(new FileHandler({ filename: file, bufferSize, formatter: new JsonFormatter() }));
  root.setLevel('INFO');
  return root;
}

const LOADERS: Record<string, () => Promise<Log | undefined>> = {
  'idle Node': async () => undefined,
  core: async () => (await import('@log/core')).getLogger('app'),
  'core and FileHandler': () => ours(0),
  'the same, buffered': () => ours(16_000),
  async pino() {
    const { default: pino } = await import('pino');
    return pino<never>(pino.destination({ dest: file, sync: true }));
  },
};

function peakKilobytes(): number {
  // On Linux `maxRSS` starts at the parent's size.
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);
}

const log = await LOADERS[subject]?.();
if (figure === 'burstMb')
  for (let i = 0; i < 1e6; i++) log?.info({ order: i, path: '/users/42' }, 'request done');
if (figure === 'idleMb') await new Promise((resolve) => setTimeout(resolve, 200));
const megabytes = figure === 'burstMb' ? peakKilobytes() / 1024 : process.memoryUsage.rss() / 2 ** 20;
console.log(megabytes);
