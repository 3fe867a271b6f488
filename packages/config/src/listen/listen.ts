import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { sharedSlot } from '@log/core/extend';
import { refusal } from '../base/error.ts';
import { checkCallOptions } from '../configure/call-options.ts';
import type { ResolveOptions } from '../resolve/names.ts';
import { Connections, type Verify } from './connections.ts';
import { LOOPBACK } from './send.ts';
import { checkServiceName } from './service-folder.ts';
import { bindService } from './service-socket.ts';

/** The port that `listen` uses unless told otherwise. */
export const DEFAULT_LOGGING_CONFIG_PORT = 9030;

/** The options of `listen`. On a port with neither `verify` nor `trustLocal`, only levels up to WARNING can be set. */
export interface ListenOptions extends ResolveOptions {
  /** The name for `log-config --service`, in place of a port. Only this user can connect, and is trusted. */
  service?: string | undefined;
  /** 9030 by default; 0 picks a free one. */
  port?: number | undefined;
  verify?: Verify | null | undefined;
  /** Obeys any user of this machine, as Python does. */
  trustLocal?: boolean | undefined;
  /** The parts of a message's `overrides` to apply, in order. LOG_PROFILE by default. */
  profile?: string | readonly string[] | undefined;
}

/** A running listener. */
export interface ConfigListener {
  /** 0 for a service, which has no port. */
  readonly port: number;
  /** Stops this listener alone. */
  close(): Promise<void>;
}

/** Each listener, with the port or the service that it asked for. */
const running = (): Map<Promise<ConfigListener>, number | string> =>
  sharedSlot('config.listeners', () => new Map());

/**
 * Takes configurations and queries from `log-config`, under a service's name or on a loopback port, until
 * `stopListening`. A later call for the same service or port replaces an earlier one.
 *
 * @example
 * await listen({ service: 'shop' });
 * await listen({ port: 9030, verify: hmacVerify(secret) });
 */
export async function listen(options: ListenOptions | number = {}): Promise<ConfigListener> {
  const given = typeof options === 'number' ? { port: options } : options;
  checkCallOptions('listen', given, ['service', 'port', 'verify', 'trustLocal']);
  if (given.verify != null && typeof given.verify !== 'function')
    throw refusal('listen: verify must be a function');
  if (given.service !== undefined) {
    if (given.port !== undefined) throw refusal('listen: give either service or port, not both');
    checkServiceName(given.service);
  }
  const place = given.service ?? given.port ?? DEFAULT_LOGGING_CONFIG_PORT;
  const earlier = [...running()].flatMap(([listener, asked]) =>
    place !== 0 && asked === place ? listener : [],
  );
  const starting: Promise<ConfigListener> = closeAll(earlier).then(() =>
    start(given, () => running().delete(starting)),
  );
  running().set(starting, place);
  try {
    return await starting;
  } catch (error) {
    running().delete(starting);
    throw error;
  }
}

/**
 * Stops every listener.
 * @example
 * await stopListening();
 */
export async function stopListening(): Promise<void> {
  await closeAll([...running().keys()]);
}

function closeAll(listeners: Promise<ConfigListener>[]): Promise<unknown> {
  return Promise.allSettled(listeners.map(async (listener) => (await listener).close()));
}

async function start(options: ListenOptions, onClose: () => void): Promise<ConfigListener> {
  const { service, port, verify, trustLocal } = options;
  const isTrusted = service !== undefined || Boolean(verify) || trustLocal === true;
  const connections = new Connections({ ...options, isTrusted });
  const server = connections.createServer();
  const unbind = await (service === undefined
    ? bindPort(server, port ?? DEFAULT_LOGGING_CONFIG_PORT)
    : bindService(server, service));
  server.on('error', (error) => connections.reportRefusal(error.message));
  return {
    port: service === undefined ? (server.address() as AddressInfo).port : 0,
    close() {
      onClose();
      unbind?.();
      connections.close();
      return new Promise((done) => server.close(() => done()));
    },
  };
}

async function bindPort(server: Server, port: number): Promise<undefined> {
  await once(server.listen({ port, host: LOOPBACK, exclusive: true }), 'listening');
}
