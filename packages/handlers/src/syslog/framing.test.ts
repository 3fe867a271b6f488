import { expect, it } from 'vitest';
import { frameForStream, frameWithin } from './framing.ts';

it.each([
  ['newline', '<14>é#012b#000c\n'],
  ['nul', '<14>é\nb#000c\0'],
  ['octet-counting', '10 <14>é\nb\0c'],
])('lets no message add a frame under %s framing', (framing, expected) => {
  expect(frameForStream('<14>é\nb\0c\0', framing, 'utf8')).toBe(expected);
});

it('counts each control character as the four bytes that a daemon stores', () => {
  const framed = (text) => frameWithin((room) => text.slice(0, room), 2000, 'newline');
  expect(framed('a'.repeat(5000))).toHaveLength(2001);
  const escaped = framed('a\n'.repeat(2500)).trimEnd();
  expect(escaped.length).toBeLessThanOrEqual(2000);
  expect(escaped.length).toBeGreaterThan(1900);
});
