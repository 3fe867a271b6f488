import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { projectFolder } from './child.ts';

/** For `expect.poll`, on a busy machine. */
export const PATIENCE = { timeout: 25_000, interval: 20 };

// The test drives the service by sending it code, so that nothing depends on timing.
const SERVICE = `
import fs from 'node:fs';
import * as core from '@log/core';
import { listen, stopListening } from '@log/config';
const { getLogger } = core;
core.basicConfig({ level: 'INFO', filename: process.pid + '.log', format: '%(message)s' });
const log = getLogger('shop.db');
const listener = await listen(JSON.parse(process.argv[2]));
process.on('message', async (code) => process.send([await eval(code)]));
process.send([listener.port]);
`;

/** A child process, and what it has printed so far. */
export interface Running {
  child: ChildProcess;
  pid: number;
  stdout: string;
  stderr: string;
  /** The exit code, once all its output is in. */
  ended: Promise<number | null>;
}

/** A project with a TMPDIR of its own, in which services and `log-config` run until the test ends. */
export class Machine {
  readonly folder = projectFolder();
  readonly socketFolder = join(this.folder, `log-config-${process.geteuid?.()}`);

  /** Starts Node with these arguments. */
  start(args: string[], env: NodeJS.ProcessEnv = {}): Running {
    const child = spawn(process.execPath, args, {
      cwd: this.folder,
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, TMPDIR: this.folder, ...env },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    const ended = once(child, 'close').then(([code]) => code);
    const running = { child, pid: child.pid as number, stdout: '', stderr: '', ended };
    for (const name of ['stdout', 'stderr'] as const)
      child[name]?.setEncoding('utf8').on('data', (text) => {
        running[name] += text;
      });
    onTestFinished(async () => {
      child.kill('SIGKILL');
      child.stdout?.resume();
      await ended;
    });
    return running;
  }

  /** Starts a program. */
  program(source: string, ...args: string[]): Running {
    // A new name each time, since an earlier program may still be loading.
    const name = `main-${readdirSync(this.folder).length}.mjs`;
    writeFileSync(join(this.folder, name), source);
    return this.start([name, ...args]);
  }

  /** Starts a process that listens with these options. `run` evaluates code in it. */
  async service(options: object = { service: 'shop' }) {
    const running = this.program(SERVICE, JSON.stringify(options));
    const answer = async () => (await once(running.child, 'message'))[0][0];
    const failure = running.ended.then(() => Promise.reject(new Error(running.stderr)));
    const port: number = await Promise.race([answer(), failure]);
    const run = (code: string) => {
      running.child.send(code);
      return answer();
    };
    return Object.assign(running, { port, run });
  }

  /** Starts `log-config`. */
  launch(line: string, env?: NodeJS.ProcessEnv): Running {
    return this.start(['node_modules/@log/config/bin/log-config.js', ...line.split(' ')], env);
  }

  /** Runs `log-config` to its end. */
  async command(line: string, env?: NodeJS.ProcessEnv) {
    const running = this.launch(line, env);
    return { code: await running.ended, stdout: running.stdout, stderr: running.stderr };
  }

  /** Starts `log-config tail`, and waits until this many processes stream to it. */
  async tail(line: string, count = 1, env?: NodeJS.ProcessEnv): Promise<Running> {
    const running = this.launch(`tail ${line}`, env);
    await expect
      .poll(() => running.stderr.match(/tailing/g) ?? running.stderr, PATIENCE)
      .toEqual(Array(count).fill('tailing'));
    return running;
  }

  /** The names of the sockets. */
  sockets(): string[] {
    return existsSync(this.socketFolder) ? readdirSync(this.socketFolder) : [];
  }
}
