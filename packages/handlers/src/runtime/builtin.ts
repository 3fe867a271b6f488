import { createRequire } from 'node:module';

interface Builtins {
  child_process: typeof import('node:child_process');
  crypto: typeof import('node:crypto');
  dgram: typeof import('node:dgram');
  dns: typeof import('node:dns');
  http: typeof import('node:http');
  https: typeof import('node:https');
  net: typeof import('node:net');
  os: typeof import('node:os');
  stream: typeof import('node:stream');
  tls: typeof import('node:tls');
  worker_threads: typeof import('node:worker_threads');
  zlib: typeof import('node:zlib');
}

/** Loads one of Node's modules at first use, so that a program that only writes files never pays for it. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`);
}
