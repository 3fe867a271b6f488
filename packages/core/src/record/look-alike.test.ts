import { expect, it } from 'vitest';
import { setup } from '../testing/setup.test-support.ts';

/** Copies every own enumerable property, symbols included, as lodash's cloneDeep does. */
function cloneDeep(value) {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  for (const key of Reflect.ownKeys({ ...value })) copy[key] = cloneDeep(value[key]);
  return copy;
}

const COPIES = {
  'Object.assign': (record) => Object.assign(Object.create(Object.getPrototypeOf(record)), record),
  'a deep clone': cloneDeep,
};
const EDITS = {
  'assigning the property': [(copy) => Object.assign(copy, { pw: '-' }), ' pw=- name=kim'],
  'deleting the property': [(copy) => copy.extra.pw && delete copy.pw, ' name=kim'],
  'assigning in extra': [(copy) => Object.assign(copy.extra, { pw: '-' }), ' pw=- name=kim'],
  'deleting in extra': [(copy) => delete copy.extra.pw, ' name=kim'],
  'replacing extra': [(copy) => Object.assign(copy, { extra: { id: 7 } }), ' id=7'],
};

it.each(Object.keys(COPIES).flatMap((copy) => Object.keys(EDITS).map((edit) => [edit, copy])))(
  'follows %s of a copy made by %s, and leaves the original alone',
  (edit, how) => {
    const { log, text, last } = setup('%(funcName)s %(message)s');
    text.addFilter((record) => {
      const copy = COPIES[how](record);
      EDITS[edit][0](copy);
      return copy;
    });
    (function work() {
      log.info('%d%%', 5, { pw: 'secret', name: 'kim' });
    })();
    expect([last().text, last().json.pw]).toEqual([`work 5%${EDITS[edit][1]}`, 'secret']);
  },
);

it.each([
  (record) => ({ ...record, extra: { id: 7 } }),
  (record) => Object.assign(Object.create(record), { extra: { id: 7 } }),
])('takes the extra that a look-alike is given in place of all fields', (filter) => {
  const { log, last } = setup();
  log.addFilter(filter);
  log.info('50% of', 'it', { pw: 'secret' });
  expect(last().text).toBe('50% of it id=7');
});

it('finds two snapshots equal if they say the same', () => {
  const { log, last } = setup();
  log.info('m', { id: 7 });
  const { record } = last();
  expect(record.snapshot()).toEqual(record.snapshot());
  expect(record.snapshot()).not.toEqual(Object.assign(record.snapshot(), { id: 8 }));
});
