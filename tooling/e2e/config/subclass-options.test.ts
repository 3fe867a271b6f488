import { join } from 'node:path';
import { dictConfig } from '@log/config';
import * as core from '@log/core';
import { optionSpecsOf } from '@log/core/extend';
import * as handlers from '@log/handlers';
import { expect, it } from 'vitest';
import { tempFolder } from '../../support/folder.ts';

const { Filter, Formatter, Handler, NullHandler, getHandlerByName } = core;
const classes = Object.entries({ ...core, ...handlers }).filter(
  ([name, type]) =>
    /^[A-Z]/.test(name) &&
    name !== 'NTEventLogHandler' &&
    [Handler, Filter, Formatter].some((base) => type === base || type.prototype instanceof base),
);
const everyOption = new Set(classes.flatMap(([, type]) => [...optionSpecsOf(type).keys()]));

const needed = () => ({
  filename: join(tempFolder(), 'a.log'),
  capacity: 1,
  target: new NullHandler(),
  host: '127.0.0.1',
  url: '/log',
  mailhost: '127.0.0.1',
  fromaddr: 'a@example.org',
  toaddrs: 'b@example.org',
  subject: 's',
  index: 'logs',
  limit: 1,
  rate: 1,
});

/** A value that no class of ours can look at without throwing. */
function untouchable() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

it.each(classes)(
  "%s neither reads nor checks a subclass's option, whatever its name",
  async (name, Parent) => {
    const required = [...optionSpecsOf(Parent)].flatMap(([option, spec]) => (spec.required ? option : []));
    const given = Object.fromEntries(
      Object.entries(needed()).filter(([option]) => required.includes(option)),
    );
    if (name === 'ElasticsearchHandler') given.url = 'http://127.0.0.1';
    // A redactor's rules are shared, like a required option, since hiding them would log secrets.
    if (name === 'RedactFilter') {
      given.keys = 'iban';
      required.push('keys', 'paths', 'patterns');
    }
    for (const option of [...everyOption].filter((each) => !required.includes(each))) {
      class Own extends Parent {
        static optionSpecs = { [option]: { type: 'any' } };
      }
      const value = untouchable();
      const made = new Own({ ...given, [option]: value });
      if (made instanceof Handler) expect(made.checkedOptions()[option] === value, option).toBe(true);
      else expect(Object.values(made).includes(value), option).toBe(false);
      await made.close?.();
    }
  },
);

it("gives a file's value to the subclass, and leaves the parent its default", async () => {
  class Mail extends handlers.SMTPHandler {
    static optionSpecs = { timeout: { type: 'string', oneOf: ['short', 'long'] } };
    options = this.checkedOptions();
  }
  const { mailhost, fromaddr, toaddrs, subject } = needed();
  const options = { mailhost, fromaddr, toaddrs, subject };
  dictConfig({ version: 1, handlers: { mail: { class: Mail, ...options, timeout: 'LONG' } } });
  const [mail, plain] = [getHandlerByName('mail'), new handlers.SMTPHandler(options)];
  expect([mail.options.timeout, mail.timeout]).toEqual(['long', plain.timeout]);
  await Promise.all([mail.close(), plain.close()]);
});

it("still lets a parent's constructor choose the option for its own parent", () => {
  class Own extends handlers.RotatingFileHandler {
    static optionSpecs = { mode: { type: 'string', oneOf: ['fast'] } };
    options = this.checkedOptions();
  }
  const handler = new Own({ filename: needed().filename, maxBytes: 10, backupCount: 1, mode: 'fast' });
  expect([handler.options.mode, handler.mode]).toEqual(['fast', 'a']);
  handler.close();
});
