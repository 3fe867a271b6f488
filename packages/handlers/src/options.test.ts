import { expect, it } from 'vitest';
import * as handlers from './index.ts';

const file = { filename: 'never-opened.log', delay: true };
const mail = { mailhost: 'mail.test', fromaddr: 'a@example.test', toaddrs: 'b@example.test', subject: 's' };
const web = { host: 'logs.test', url: '/' };

it.each([
  ['RotatingFileHandler', { ...file, maxBytes: -1 }, 'maxBytes'],
  ['RotatingFileHandler', { ...file, maxbytes: 1 }, 'maxBytes'],
  ['RotatingFileHandler', { ...file, backupCount: '3' }, 'backupCount'],
  ['TimedRotatingFileHandler', { ...file, when: 'W7' }, 'when'],
  ['TimedRotatingFileHandler', { ...file, interval: 0 }, 'interval'],
  ['TimedRotatingFileHandler', { ...file, atTime: '24:00' }, 'atTime'],
  ['WatchedFileHandler', {}, 'filename'],
  ['SocketHandler', { host: 'logs.test', port: 70_000 }, 'port'],
  ['DatagramHandler', { host: 'logs.test', port: 1, serializer: 'xml' }, 'serializer'],
  ['SysLogHandler', { facility: 'local9' }, 'facility'],
  ['SysLogHandler', { address: ['logs.test'] }, 'address'],
  ['SysLogHandler', { address: 'logs.test:514' }, 'address'],
  ['SysLogHandler', { tls: true, socktype: 'udp' }, 'tls'],
  ['SysLogHandler', { sdId: 'a b' }, 'sdId'],
  ['SMTPHandler', { ...mail, toaddrs: [] }, 'toaddrs'],
  ['SMTPHandler', { ...mail, fromaddr: 'a@example.test\r\nBcc: c' }, 'fromaddr'],
  ['SMTPHandler', { ...mail, secure: ['no-such.pem'] }, 'secure'],
  ['SMTPHandler', { ...mail, credentials: 'ann:hunter2' }, 'credentials'],
  ['SMTPHandler', { ...mail, credentials: ['hunter2'] }, 'credentials'],
  ['HTTPHandler', { ...web, method: 'PUT' }, 'method'],
  ['HTTPHandler', { ...web, host: 'ann:hunter2@logs.test' }, 'host'],
  ['HTTPHandler', { ...web, context: {} }, 'context'],
  ['HTTPHandler', { ...web, batch: true, method: 'get' }, 'batch'],
  ['HTTPHandler', { ...web, headers: { a: 'hunter2\r\nb: c' } }, 'headers'],
  ['OTLPHandler', { url: 'grpc://ann:hunter2@logs.test' }, 'url'],
  ['OTLPHandler', { protocol: 'grpc' }, 'protocol'],
  ['OTLPHandler', { proxy: 'socks5://ann:hunter2@proxy.test' }, 'proxy'],
  ['ElasticsearchHandler', { url: 'ann:hunter2@search.test', index: 'logs' }, 'url'],
  ['ElasticsearchHandler', { url: 'http://search.test', index: 'Logs' }, 'index'],
  ['ElasticsearchHandler', { url: 'http://search.test', index: '..' }, 'index'],
  ['ElasticsearchHandler', { url: 'http://search.test', index: 'a', apiKey: 'a\nhunter2' }, 'apiKey'],
  ['OTLPHandler', { headers: 'key=hunter2' }, 'headers'],
  ['NTEventLogHandler', {}, 'appname'],
  ['MemoryHandler', { capacity: 1, flushLevel: 'LOUD' }, 'flushLevel'],
  ['MemoryHandler', { capacity: 1, target: 'file' }, 'target'],
  ['QueueHandler', { queue: {} }, 'queue'],
  ['QueueListener', { queue: [], handlers: ['console'] }, 'handlers'],
])('%s refuses %j, names %s, and shows no password', (name, options, option) => {
  const make = () => Reflect.construct(Reflect.get(handlers, name), [options]);
  expect(make).toThrow(new RegExp(`${name}.*\\b${option}\\b`));
  expect(make).not.toThrow('hunter2');
});
