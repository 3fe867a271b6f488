import { basename, dirname, join } from 'node:path';
import { nearest } from '@log/core/extend';
import { show } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import {
  checkFolder,
  clearDead,
  FOLDER_PREFIX,
  type ServiceSocket,
  serviceFolder,
  socketsIn,
} from '../listen/service-folder.ts';

/** This user's sockets, live or dead: those of one service, or all. Throws if their folder is not safe. */
export function listSockets(service?: string): ServiceSocket[] {
  const folder = serviceFolder();
  const sockets = checkFolder(folder) ? socketsIn(folder) : [];
  return sockets.filter((socket) => service === undefined || socket.service === service);
}

/** The live processes of a service. Throws if there is none, with what may be the reason. */
export async function findService(service: string): Promise<ServiceSocket[]> {
  const live = await clearDead(listSockets(service));
  if (live.length > 0) return live;
  const folder = serviceFolder();
  const known = [...new Set((await clearDead(listSockets())).map((socket) => socket.service))].sort();
  const near = nearest(service, known);
  const users = otherUsersOf(service, folder);
  const lines = [
    `no process listens as ${show(service)} in ${folder}${near ? `. Did you mean ${show(near)}?` : ''}`,
    ...(known.length > 0 ? [`the services there are ${known.join(', ')}`] : []),
    ...users.map((uid) => `user ${uid} has a service of that name: run the command with sudo -u '#${uid}'`),
  ];
  if (users.length === 0)
    lines.push('the command must run as the same user as the service, and with the same TMPDIR');
  throw new Error(lines.join('\n'));
}

/** The ids of the users whose folders show this service. Their sockets are theirs to control, so none is opened. */
function otherUsersOf(service: string, ownFolder: string): string[] {
  const parent = dirname(ownFolder);
  return orNone(() => fs.readdirSync(parent))
    .filter((name) => name !== basename(ownFolder) && new RegExp(`^${FOLDER_PREFIX}\\d+$`).test(name))
    .filter((name) => orNone(() => socketsIn(join(parent, name))).some((each) => each.service === service))
    .map((name) => name.slice(FOLDER_PREFIX.length));
}

/** Only root can read the folders of others. */
function orNone<T>(list: () => T[]): T[] {
  try {
    return list();
  } catch {
    return [];
  }
}
