import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runProgram } from '../support/child.ts';
import { tempFolder } from '../support/folder.ts';
import { describeWith } from '../support/programs.ts';

// The ways of use that Python's manual teaches, each as a pair of programs. `both` runs in either language.
const PROGRAMS = {
  'module functions with no set-up': {
    both: `logging.debug('a'); logging.info('b'); logging.warning('c %d', 1); logging.log(45, 'd')`,
  },
  'the handler of last resort': {
    both: `logging.getLogger('lib').info('a'); logging.getLogger('lib').error('b %s', 'c')`,
  },
  'a library with a NullHandler': {
    py: `logging.getLogger('lib').addHandler(logging.NullHandler())`,
    js: `logging.getLogger('lib').addHandler(new logging.NullHandler())`,
    both: `logging.getLogger('lib.x').error('quiet'); logging.getLogger('other').error('loud')`,
  },
  'a stream of its own, which is flushed after each record': {
    py: `class Own:
    held = ''
    def write(self, text): self.held += text
    def flush(self): sys.stdout.write(self.held); self.held = ''
logging.basicConfig(stream=Own()); say = print`,
    js: `const stream = { held: '', write(text) { this.held += text }, flush() { process.stdout.write(this.held); this.held = '' } }
logging.basicConfig({ stream }); const say = console.log`,
    both: `logging.error('one'); say('between'); logging.error('two')`,
  },
  'a file at DEBUG': {
    py: `logging.basicConfig(filename='out.log', level=logging.DEBUG)`,
    js: `logging.basicConfig({ filename: 'out.log', level: logging.DEBUG })`,
    both: `logging.debug('to the file'); logging.getLogger('pkg.mod').critical('too')`,
  },
  'a second basicConfig, without and with force': {
    py: `logging.basicConfig(level='INFO'); logging.basicConfig(format='x %(message)s'); logging.info('one')
logging.basicConfig(style='{', stream=sys.stdout, force=True)`,
    js: `logging.basicConfig({ level: 'INFO' }); logging.basicConfig({ format: 'x %(message)s' }); logging.info('one')
logging.basicConfig({ style: '{', stream: process.stdout, force: true })`,
    both: `logging.info('two')`,
  },
  'a file and the console, each with its level and format': {
    py: `logging.basicConfig(level=10, format='%(asctime)s %(name)-12s %(levelname)-8s %(message)s', datefmt='%C', filename='out.log', filemode='w')
screen = logging.StreamHandler(); screen.setFormatter(logging.Formatter('%(name)-12s: %(levelname)-8s %(message)s'))`,
    js: `logging.basicConfig({ level: 10, format: '%(asctime)s %(name)-12s %(levelname)-8s %(message)s', datefmt: '%C', filename: 'out.log', filemode: 'w' })
const screen = new StreamHandler(); screen.setFormatter(new logging.Formatter('%(name)-12s: %(levelname)-8s %(message)s'))`,
    both: `screen.setLevel(logging.INFO); logging.getLogger('').addHandler(screen)
logging.info('root'); logging.getLogger('shop.cart').debug('low'); logging.getLogger('shop.pay').error('%d of %s', 5, 'them')`,
  },
  'several handlers on a logger that other modules log below': {
    py: `disk = logging.FileHandler('out.log'); screen = logging.StreamHandler(sys.stdout); screen.terminator = '|'`,
    js: `const disk = new FileHandler('out.log'); const screen = new StreamHandler(process.stdout); screen.terminator = '|'`,
    both: `logging.getLogger('shop').setLevel(logging.DEBUG); screen.setLevel(logging.ERROR)
logging.getLogger('shop').addHandler(disk); logging.getLogger('shop').addHandler(screen)
logging.getLogger('shop').getChild('cart.Item').debug('made'); logging.getLogger('shop.cart').fatal('gone')`,
  },
  'fields that the format names': {
    py: `logging.basicConfig(format='%(ip)-15s %(user)-8s %(message)s'); logging.warning('lost: %s', 'link', extra={'ip': '10.0.0.1', 'user': 'kim'})`,
    js: `logging.basicConfig({ format: '%(ip)-15s %(user)-8s %(message)s' }); logging.warning('lost: %s', 'link', { ip: '10.0.0.1', user: 'kim' })`,
  },
  'adapters over a dict and a dict-like object': {
    py: `class Peer:
    def __iter__(self): return iter(['ip'])
    def __getitem__(self, key): return key.upper()
logging.basicConfig(format='%(name)s %(ip)s %(message)s')
one = logging.LoggerAdapter(logging.getLogger('a'), {'ip': '::1'}); two = logging.LoggerAdapter(logging.getLogger('b'), Peer())`,
    js: `class Peer { keys() { return ['ip'] } get(key) { return key.toUpperCase() } }
logging.basicConfig({ format: '%(name)s %(ip)s %(message)s' })
const one = new logging.LoggerAdapter(logging.getLogger('a'), { ip: '::1' }), two = new logging.LoggerAdapter(logging.getLogger('b'), new Peer())`,
    both: `one.info('no'); one.warning('w %s', 1); two.log(50, 'at %s with %d', 'top', 2)`,
  },
  'an adapter that rewrites the message': {
    py: `class Tagged(logging.LoggerAdapter):
    def process(self, msg, kwargs): return f"[{self.extra['id']}] {msg}", kwargs
log = Tagged(logging.getLogger('a'), {'id': 7})`,
    js: `class Tagged extends logging.LoggerAdapter { process(msg, kwargs) { return ['[' + this.extra.id + '] ' + msg, kwargs] } }
const log = new Tagged(logging.getLogger('a'), { id: 7 })`,
    both: `log.error('took %.1f s', 0.25)`,
  },
  'a filter that adds context': {
    py: `class Who(logging.Filter):
    def filter(self, record):
        record.user = 'kim'
        return True
logging.basicConfig(format='%(user)s %(message)s'); logging.getLogger('a').addFilter(Who())`,
    js: `class Who extends logging.Filter { filter(record) { record.user = 'kim'; return true } }
logging.basicConfig({ format: '%(user)s %(message)s' }); logging.getLogger('a').addFilter(new Who())`,
    both: `logging.getLogger('a').error('in')`,
  },
  'an object as the message, and named placeholders': {
    py: `class Order:
    def __str__(self): return 'order %s'
logging.warning(Order(), 5)`,
    js: `class Order { toString() { return 'order %s' } }
logging.warning(new Order(), 5)`,
    both: `logging.warning('%(n)03d%%', {'n': 5}); logging.warning('100%')`,
  },
  'a logger class and a record factory': {
    py: `class Loud(logging.getLoggerClass()):
    def warning(self, msg, *args): super().warning(msg.upper(), *args)
logging.setLoggerClass(Loud); old = logging.getLogRecordFactory()
def make(*args, **kwargs):
    record = old(*args, **kwargs); record.tag = record.levelno + 1
    return record
logging.setLogRecordFactory(make); logging.basicConfig(format='%(tag)d %(message)s')`,
    js: `class Loud extends logging.getLoggerClass() { warning(msg, ...args) { super.warning(msg.toUpperCase(), ...args) } }
logging.setLoggerClass(Loud); const old = logging.getLogRecordFactory()
logging.setLogRecordFactory((...args) => { const record = old(...args); record.tag = record.levelno + 1; return record })
logging.basicConfig({ format: '%(tag)d %(message)s' })`,
    both: `logging.getLogger('a').warning('up'); logging.getLogger('a').error('down')`,
  },
  'a BufferingFormatter': {
    py: `class Framed(logging.BufferingFormatter):
    def formatHeader(self, records): return f'<{len(records)}>'
    def formatFooter(self, records): return '</>'
print(Framed().format([logging.makeLogRecord({'msg': m}) for m in 'ab']) + Framed().format([]))`,
    js: `class Framed extends logging.BufferingFormatter { formatHeader(records) { return '<' + records.length + '>' } formatFooter() { return '</>' } }
console.log(new Framed().format([...'ab'].map((msg) => logging.makeLogRecord({ msg }))) + new Framed().format([]))`,
  },
  ...Object.fromEntries(
    [
      'utf-8-sig/strict',
      'utf-16/strict',
      'ascii/xmlcharrefreplace',
      'latin-1/replace',
      'cp1252/backslashreplace',
      'koi8-r/ignore',
      'gbk/replace',
    ].map((pair) => {
      const [encoding, errors] = pair.split('/');
      const program = {
        py: `logging.basicConfig(filename='out.log', encoding='${encoding}', errors='${errors}')`,
        js: `logging.basicConfig({ filename: 'out.log', encoding: '${encoding}', errors: '${errors}' })`,
        both: `logging.error('é — ж 中 😀'); logging.error('again')`,
      };
      return [`a file in ${pair}`, program];
    }),
  ),
};

function outcome({ status, stdout, stderr }, folder) {
  const file = join(folder, 'out.log');
  return { status, stdout, stderr, file: existsSync(file) ? readFileSync(file, 'latin1') : '' };
}

describeWith('CPython 3.13', 'whole programs', (python) => {
  it.each(Object.entries(PROGRAMS))('print the same: %s', (_, { py = '', js = '', both = '' }) => {
    const cwd = tempFolder();
    const theirs = spawnSync(python, ['-X', 'utf8', '-c', `import logging, sys\n${py}\n${both}`], {
      cwd,
      encoding: 'utf8',
    });
    const imports = `import * as logging from '@log/core'; import { FileHandler, StreamHandler } from '@log/handlers';`;
    const ours = runProgram(`${imports}\n${js}\n${both}`);
    const expected = outcome(theirs, cwd);
    expect(expected.status).toBe(0);
    expect(expected.stdout + expected.stderr + expected.file).not.toBe('');
    expect(outcome(ours, ours.folder)).toEqual(expected);
  });
});
