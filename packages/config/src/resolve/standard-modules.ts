import { delimiter, sep } from 'node:path';
import { gmtime, localtime } from '@log/core';
import type { Mapping } from '../base/mapping.ts';

/** What logging files use of Python's standard modules, apart from `logging` itself. */
export function standardModules(): Mapping {
  // Getters, because Node sets a stream up when it is first read.
  const sys = {
    get stdout() {
      return process.stdout;
    },
    get stderr() {
      return process.stderr;
    },
    get __stdout__() {
      return process.stdout;
    },
    get __stderr__() {
      return process.stderr;
    },
    maxsize: Number.MAX_SAFE_INTEGER,
    platform: process.platform,
  };
  const { devNull, EOL } = process.getBuiltinModule('node:os');
  const path = { devnull: devNull, sep, pathsep: delimiter, curdir: '.', pardir: '..', extsep: '.' };
  return {
    sys,
    process: sys,
    os: { ...path, path, linesep: EOL, sys },
    socket: { SOCK_STREAM: 1, SOCK_DGRAM: 2, SocketKind: { SOCK_STREAM: 1, SOCK_DGRAM: 2 } },
    time: { gmtime, localtime },
  };
}
