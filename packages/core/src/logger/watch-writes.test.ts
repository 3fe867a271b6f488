import { expect, it } from 'vitest';
import { OutputHandler, watchWrites } from '../extend.ts';
import { Handler, JsonFormatter, RedactFilter } from '../index.ts';
import { collectNotices, fail, setup } from '../testing/setup.test-support.ts';

it('gives the bytes of each line where it ends, and nothing for a failed write', () => {
  collectNotices();
  const { log, text } = setup();
  const [written, sizes] = [[], []];
  const out = new OutputHandler({ formatter: new JsonFormatter() });
  out.stream = { write: (line) => written.push(line) };
  const broken = new OutputHandler();
  broken.stream = { write: fail };
  const wrapper = Object.assign(new Handler(), {
    emit: (record) => out.handle(record),
    forwardsTo: () => [out],
  });
  log.handlers = [broken, wrapper, text];
  const undo = watchWrites((record, bytes) => sizes.push([record.msg, bytes]));
  log.info('é %s', 'a');
  undo();
  log.info('later');
  expect(sizes).toEqual([
    ['é %s', Buffer.byteLength(written[0])],
    ['é %s', 4],
  ]);
});

it('hides what any handler of the record masks', () => {
  const { log, json } = setup();
  const messages = [];
  json.addFilter(new RedactFilter({ patterns: [/NO\d+/] }));
  const undo = watchWrites((record) => messages.push(record.msg));
  log.info('paid to NO9386');
  undo();
  expect(messages).toEqual(Array(2).fill('paid to [REDACTED]'));
});
