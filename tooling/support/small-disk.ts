import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectFolder } from './child.ts';

// A file system of the test's own, in a namespace that no other process sees. It runs out of inodes as well as bytes.
const MOUNT = 'mkdir disk && mount -t tmpfs -o size=64k,nr_inodes=6 tmpfs disk';
const canMount = (cwd: string): boolean =>
  spawnSync('unshare', ['-Urm', 'sh', '-c', `${MOUNT} && umount disk && rmdir disk`], { cwd }).status === 0;

/** Runs a program beside the folder `disk`, which holds 64 kB. */
export function runOnSmallDisk(skip: (why: string) => void, program: string): SpawnSyncReturns<string> {
  const folder = projectFolder();
  if (!process.env.REQUIRE_PROGRAMS && !canMount(folder)) skip('needs unshare and user namespaces');
  writeFileSync(join(folder, 'main.mjs'), program);
  return spawnSync('unshare', ['-Urm', 'sh', '-c', `${MOUNT} && "$0" main.mjs`, process.execPath], {
    cwd: folder,
    encoding: 'utf8',
  });
}
