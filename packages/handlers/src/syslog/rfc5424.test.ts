import { expect, it } from 'vitest';
import { formatRfc5424 } from './rfc5424.ts';

const HEADER = {
  priority: 14,
  created: 1e9,
  hostname: 'my host',
  appName: 'shop',
  processId: '7',
  messageId: '',
};
const format = (parts, maxBytes = 8096) =>
  formatRfc5424({ ...HEADER, sdId: 'f@1', params: [], text: 'x', bom: false, ...parts }, maxBytes);

it('keeps each part of the header one word, and writes - for an empty one', () => {
  expect(format({})).toBe('<14>1 2001-09-09T01:46:40.000Z my_host shop 7 - - x');
});

it('lets no value close its quotes or drive a terminal', () => {
  expect(format({ params: [['a', '"] \\\x1b']] })).toContain(String.raw`[f@1 a="\"\] \\#033"] x`);
});

it('lets no value reverse the line', () => {
  expect(format({ params: [['a', 'b\u202ec']] })).toContain(String.raw`a="b\u202ec"`);
});

it('gives every field a name of its own', () => {
  const long = 'k'.repeat(32);
  const params = ['名前', '住所', 'a b', 'a_b', `${long}1`, `${long}2`].map((name) => [name, '1']);
  const names = format({ params }).match(/\S+(?==")/g);
  expect(names).toEqual([encodeURI('名前'), encodeURI('住所'), 'a_b~2', 'a_b', long, `${long.slice(2)}~3`]);
});

it('gives the number of fields when not even their names fit', () => {
  const params = Array.from({ length: 500 }, (_, i) => [`field${i}`, 'v']);
  expect(format({ params }, 512)).toMatch(/ \[f@1 truncated="500 fields"\] x$/);
});
