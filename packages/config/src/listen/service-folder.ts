// Where the sockets of services are: TMPDIR/log-config-UID/SERVICE@PID-RANDOM.sock.
import { once } from 'node:events';
import { refusal, show } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import { ownProcessId } from './process-id.ts';

/** The socket of one process or thread, which may have died. */
export interface ServiceSocket {
  service: string;
  id: string;
  path: string;
}

/** A folder's name is this, and then its user's id. */
export const FOLDER_PREFIX = 'log-config-';

const SERVICE_NAME = /^\w[\w.-]{0,63}$/;
const SOCKET_NAME = /^([\w.-]+)@([\d.]+)-[\da-f]+\.sock$/;

/** Throws unless this can be the name of a service, on this system. */
export function checkServiceName(name: unknown): void {
  if (process.platform === 'win32')
    throw refusal('a service needs Unix sockets and file modes, so on Windows use a port with `verify`');
  if (typeof name !== 'string' || !SERVICE_NAME.test(name))
    throw refusal(
      `a service's name has 1 to 64 letters, digits, "_", "." or "-", and starts with neither of the last two; ${show(name)} does not`,
    );
}

/** This user's folder, which may not exist. */
export function serviceFolder(): string {
  const tmpdir = process.getBuiltinModule('node:os').tmpdir();
  return process.getBuiltinModule('node:path').resolve(tmpdir, `${FOLDER_PREFIX}${process.geteuid?.()}`);
}

/** Whether the folder exists. Throws if someone else could have put a socket in it. */
export function checkFolder(folder: string): boolean {
  const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
  if (!stats) return false;
  const refuse = (cause: string): never => {
    throw new Error(`the folder ${folder} is not safe for sockets: ${cause}. Remove it, or set TMPDIR`);
  };
  if (stats.isSymbolicLink()) refuse('it is a symbolic link');
  if (!stats.isDirectory()) refuse('it is a file');
  if (stats.uid !== process.geteuid?.()) refuse(`it belongs to user ${stats.uid}`);
  if (stats.mode & 0o022) refuse(`others can write to it (mode ${(stats.mode & 0o777).toString(8)})`);
  return true;
}

/** A path that no process has had, even with the same pid, so that removing a dead socket never hits a live one. */
export function newSocketPath(folder: string, service: string): string {
  const random = process.getBuiltinModule('node:crypto').randomBytes(4).toString('hex');
  return checkLength(`${folder}/${service}@${ownProcessId()}-${random}.sock`);
}

/** The system would cut a longer path short, without an error. */
function checkLength(path: string): string {
  const limit = process.platform === 'linux' ? 107 : 103;
  if (Buffer.byteLength(path) <= limit) return path;
  throw new Error(
    `the socket's path ${path} is longer than the system's limit of ${limit} bytes; use a shorter name or TMPDIR`,
  );
}

/** The sockets in a folder, by pid. */
export function socketsIn(folder: string): ServiceSocket[] {
  const sockets = fs.readdirSync(folder).flatMap((name) => {
    const [, service, id] = SOCKET_NAME.exec(name) ?? [];
    return service && id ? { service, id, path: `${folder}/${name}` } : [];
  });
  return sockets.sort((a, b) => Number(a.id) - Number(b.id));
}

/** Those of the sockets that a process holds. The others are removed. A pid would not tell, since pids are reused. */
export async function clearDead(sockets: ServiceSocket[]): Promise<ServiceSocket[]> {
  const probes = sockets.map(async (socket) => {
    const probe = process.getBuiltinModule('node:net').connect(checkLength(socket.path));
    try {
      await once(probe, 'connect');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ECONNREFUSED') removeSocket(socket.path);
      // After any other error, such as a full backlog, the process may be alive.
      if (code === 'ECONNREFUSED' || code === 'ENOENT') return [];
    } finally {
      probe.destroy();
    }
    return [socket];
  });
  return (await Promise.all(probes)).flat();
}

/** Removes a socket's file, if it can. */
export function removeSocket(path: string): void {
  try {
    fs.unlinkSync(path);
  } catch {
    // Someone else was first, or else the next to look finds it dead.
  }
}
