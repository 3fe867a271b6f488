import { makeLogRecord } from '@log/core';
import * as handlers from '@log/handlers';
import { OpenTelemetryHandler } from '@log/integrations/opentelemetry';
import { expect, it, onTestFinished } from 'vitest';
import { runProgram } from '../../support/child.ts';
import { tempFolder } from '../../support/folder.ts';

const file = () => ({ filename: `${tempFolder()}/a.log` });
const server = () => ({ host: '127.0.0.1', port: 9 });
const OPTIONS = {
  StreamHandler: () => ({}),
  FileHandler: file,
  WatchedFileHandler: file,
  RotatingFileHandler: file,
  TimedRotatingFileHandler: file,
  SocketHandler: server,
  DatagramHandler: server,
  SysLogHandler: () => ({ address: ['127.0.0.1', 9] }),
  SMTPHandler: () => ({ mailhost: '127.0.0.1', fromaddr: 'a@a.test', toaddrs: 'b@a.test', subject: 's' }),
  HTTPHandler: () => ({ host: '127.0.0.1', url: '/' }),
  OTLPHandler: () => ({ url: 'http://127.0.0.1:9' }),
  NTEventLogHandler: () => ({ appname: 'a' }),
  BufferingHandler: () => ({ capacity: 9 }),
  MemoryHandler: () => ({ capacity: 9 }),
  FingersCrossedHandler: () => ({ target: new handlers.StreamHandler() }),
  QueueHandler: () => ({ queue: [] }),
  OpenTelemetryHandler: () => ({}),
};

it.each(Object.keys(OPTIONS))('%s takes maxLevel', (name) => {
  const Class = { ...handlers, OpenTelemetryHandler }[name];
  const handler = new Class({ ...OPTIONS[name](), maxLevel: 'info' });
  onTestFinished(() => handler.close());
  // So nothing is sent anywhere.
  const emitted = [];
  handler.emit = ({ levelno }) => void emitted.push(levelno);
  for (const levelno of [20, 21]) handler.handle(makeLogRecord({ levelno }));
  expect(emitted).toEqual([20]);
});

it.each([
  'new MemoryHandler({ capacity: 9, target })',
  'new FingersCrossedHandler({ target })',
  '(new QueueListener({ queue, handlers: [target] }).start(), new QueueHandler(queue))',
])('holds behind %s', (wrapper) => {
  const { stdout, stderr } = runProgram(`import { explain, root } from '@log/core';
    import { FingersCrossedHandler, MemoryHandler, Queue, QueueHandler, QueueListener, StreamHandler } from '@log/handlers';
    const [target, queue] = [new StreamHandler({ stream: process.stdout, maxLevel: 'WARNING' }), new Queue()];
    root.addHandler(${wrapper});
    root.warning('kept');
    root.error('too high');
    console.error(explain('', 'ERROR').emitted);`);
  expect([stdout, stderr]).toEqual(['kept\n', 'false\n']);
});
