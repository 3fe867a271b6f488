import type { Handler, OptionSpecs } from '@log/core';
import { readOptions } from '@log/core/extend';
import { show } from '../base/error.ts';
import { fs } from '../base/fs.ts';
import type { Mapping } from '../base/mapping.ts';

type RotatingClass = Omit<typeof Handler, 'prototype'> &
  (new (
    options: Mapping,
  ) => Handler & { baseFilename: string; doRollover(): void });

const BY_SIZE = `filename mode maxBytes backupCount encoding debug delay use_gzip owner chmod umask newline
  terminator unicode_error_policy lock_file_directory keep_file_open`;
const BY_TIME = `filename when interval backupCount encoding delay utc atTime errors maxBytes use_gzip owner chmod
  umask newline terminator unicode_error_policy lock_file_directory keep_file_open`;

const made = new WeakMap<object, unknown>();

/** A stand-in for a handler of concurrent-log-handler, on ours, which processes can already share. */
export function concurrentHandler(rotatingHandler: unknown, isTimed: boolean): unknown {
  const Base = rotatingHandler as RotatingClass;
  if (made.has(Base)) return made.get(Base);

  class Concurrent extends Base {
    static override parameters: readonly string[] = (isTimed ? BY_TIME : BY_SIZE).split(/\s+/);
    static unusedOptions = isTimed ? ['mode', 'debug'] : [];
    static override optionSpecs: OptionSpecs = {
      use_gzip: { type: 'boolean' },
      owner: { type: 'array' },
      chmod: { type: 'integer', min: 0, max: 0o7777 },
      umask: { type: 'integer', min: 0, max: 0o777 },
      newline: { type: 'string' },
      unicode_error_policy: { type: 'string', oneOf: ['ignore', 'replace', 'strict'] },
    };

    readonly #mode: number | undefined;
    readonly #owner: [user: number, group: number] | undefined;

    constructor(...args: unknown[]) {
      const options = readOptions<Mapping>(Concurrent, new.target, args);
      const { chmod, umask, owner } = options as { chmod?: number; umask?: number; owner?: unknown[] };
      const mode = chmod ?? (umask === undefined ? undefined : 0o666 & ~umask);
      const hasOwners = owner && process.platform !== 'win32';
      const ids = hasOwners ? [idOf(owner[0], '/etc/passwd'), idOf(owner[1], '/etc/group')] : undefined;
      super({
        ...options,
        compress: options.compress ?? options.use_gzip,
        errors: options.errors ?? options.unicode_error_policy,
        terminator: String(options.terminator || '\n').replaceAll('\n', String(options.newline || '\n')),
        // The package opens its file at the first record. We open it now if it needs permissions first.
        delay: mode === undefined && !ids,
      });
      this.#mode = mode;
      this.#owner = ids as [number, number] | undefined;
      this.#setPermissions();
    }

    override doRollover(): void {
      super.doRollover();
      this.#setPermissions();
    }

    #setPermissions(): void {
      if (!fs.existsSync(this.baseFilename)) return;
      if (this.#owner) fs.chownSync(this.baseFilename, ...this.#owner);
      if (this.#mode !== undefined) fs.chmodSync(this.baseFilename, this.#mode);
    }
  }
  Object.defineProperty(Concurrent, 'name', {
    value: `Concurrent${isTimed ? 'Timed' : ''}RotatingFileHandler`,
  });
  made.set(Base, Concurrent);
  return Concurrent;
}

/** The number of a user or a group. Node has no call that looks one up by name. */
function idOf(name: unknown, table: string): number {
  if (typeof name === 'number') return name;
  const row = fs
    .readFileSync(table, 'utf8')
    .split('\n')
    .find((line) => line.startsWith(`${name}:`));
  if (!row) throw Object.assign(new TypeError(`${show(name)} is not in ${table}`), { option: 'owner' });
  return Number(row.split(':')[2]);
}
