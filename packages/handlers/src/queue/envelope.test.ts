import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { makeLogRecord } from '@log/core';
import { expect, it, onTestFinished } from 'vitest';
import { decodeRecord, encodeRecord } from '../codec/record-codec.ts';
import { unseal } from './envelope.ts';
import { QueueHandler } from './queue-handler.ts';

it("carries values through a port as a joined worker's are carried", () => {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const fields = {
    at: new Date(5),
    map: new Map([[1, 'a']]),
    url: new URL('http://a.test/b'),
    n: 7n,
    bytes: Buffer.from('a'),
  };
  const record = makeLogRecord({ msg: 'm', extra: { ...fields, nested: [fields] } });
  new QueueHandler(port1).handle(record);
  const { extra } = unseal(receiveMessageOnPort(port2).message);
  expect(extra).toEqual({ ...fields, nested: [fields] });
  expect(extra).toEqual(decodeRecord(encodeRecord(record)).extra);
});
