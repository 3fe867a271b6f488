// What every way of logging to a file does with a path that is deleted, torn, or no file at all.
import {
  closeSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { checkConfig } from '@log/config';
import { describe, expect, it } from 'vitest';
import { projectFolder, runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';

const IMPORTS = `
  import fs from 'node:fs';
  import { loadConfig } from '@log/config';
  import { basicConfig, root } from '@log/core';
  import * as handlers from '@log/handlers';
  import { pino } from '@log/integrations/pino';`;
const handler = (name, options = '') =>
  `root.addHandler(new handlers.${name}({ filename, ${options} })); const write = (text) => root.warning(text);`;
const WAYS = {
  basicConfig: `basicConfig({ filename, format: '%(message)s' }); const write = (text) => root.warning(text);`,
  'pino.destination': `const out = pino.destination(filename); const write = (text) => out.write(text + '\\n');`,
  FileHandler: handler('FileHandler'),
  'a buffered FileHandler': handler('FileHandler', 'bufferSize: 50'),
  WatchedFileHandler: handler('WatchedFileHandler'),
  RotatingFileHandler: handler('RotatingFileHandler', 'maxBytes: 1e6, backupCount: 1, compress: true'),
  TimedRotatingFileHandler: handler('TimedRotatingFileHandler'),
};

describe.each(Object.entries(WAYS))('%s', (_, setUp) => {
  const program = (filename, body) => `${IMPORTS} const filename = '${filename}'; ${setUp} ${body}`;

  it('has every line since a deletion in the middle of a burst, at process.exit', () => {
    const body = `
      for (let n = 0; n < 1000; n++) write('before');
      fs.rmSync(filename);
      for (let n = 0; n < 20; n++) write('after');
      process.exit();`;
    const { folder, stderr } = runProgram(program('app.log', body));
    expect([readFileSync(join(folder, 'app.log'), 'utf8').match(/after/g).length, stderr]).toEqual([20, '']);
  });

  it('starts a fresh line after a run that filled the disk', () => {
    const folder = projectFolder();
    writeFileSync(join(folder, 'app.log'), 'to');
    runProgram(program('app.log', `write('a');`), { folder });
    expect(readFileSync(join(folder, 'app.log'), 'utf8')).toBe('to\na\n');
  });

  // Node gives a child sockets for its pipes, as systemd does.
  it.each([
    ['/dev/stdout', 1],
    ['/dev/stderr', 2],
    ['/dev/fd/3', 3],
  ])('writes to %s when that is a socket, and leaves it open', (filename, fd) => {
    const body = `write('a'); for (const each of root.handlers) each.close(); fs.writeSync(${fd}, 'b');`;
    const { output } = runProgram(program(filename, body), { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
    expect(output.slice(1)).toEqual([1, 2, 3].map((each) => (each === fd ? 'a\nb' : '')));
  });
});

it('neither rotates a link to a redirected stdout, nor lets console.log overwrite its lines', () => {
  const [folder, logs] = [projectFolder(), tempFolder()];
  symlinkSync('/dev/stdout', join(logs, 'app.log'));
  const stdout = openSync(join(folder, 'out'), 'w');
  const program = `${IMPORTS} const filename = ${JSON.stringify(join(logs, 'app.log'))};
    ${handler('RotatingFileHandler', 'maxBytes: 3, backupCount: 1')}
    write('a'); write('b'); console.log('c'); write('d');`;
  runProgram(program, { folder, stdio: ['ignore', stdout, 'pipe'] });
  closeSync(stdout);
  expect([readFileSync(join(folder, 'out'), 'utf8'), readdirSync(logs)]).toEqual([
    'a\nb\nc\nd\n',
    ['app.log'],
  ]);
});

describe('fileMode in a configuration file', () => {
  const FORMS = {
    yaml: (mode) =>
      `version: 1\nhandlers:\n  f: { class: logging.FileHandler, filename: a.log, fileMode: ${mode} }`,
    json: (mode) =>
      `{"version":1,"handlers":{"f":{"class":"logging.FileHandler","filename":"a.log","fileMode":${mode}}}}`,
    toml: (mode) =>
      `version = 1\n[handlers.f]\nclass = "logging.FileHandler"\nfilename = "a.log"\nfileMode = ${mode}`,
    ini: (mode) =>
      `version = 1\n[handlers.f]\nclass = logging.FileHandler\nfilename = a.log\nfileMode = ${mode}`,
  };

  it.each([
    ...['0o640', '0640', '"640"', '"0640"', '"env://MODE"'].map((mode) => ['yaml', mode]),
    ...['"640"', '416'].map((mode) => ['json', mode]),
    ['toml', '0o640'],
    ...['640', '0640', '0o640'].map((mode) => ['ini', mode]),
  ])('is read from %s as %s', (form, mode) => {
    const folder = projectFolder();
    writeFileSync(join(folder, `l.${form}`), FORMS[form](mode));
    const { stderr } = runProgram(`${IMPORTS} loadConfig('l.${form}');`, { folder, env: { MODE: '640' } });
    expect([stderr, statSync(join(folder, 'a.log')).mode & 0o777]).toEqual(['', 0o640]);
  });

  it('is refused as a decimal number, with its line and the right form', () => {
    const file = join(tempFolder(), 'l.yaml');
    writeFileSync(file, FORMS.yaml('600'));
    expect(() => checkConfig(file)).toThrow(/l.yaml:3: handlers.f.fileMode: .*octal.*'640'/);
  });
});
