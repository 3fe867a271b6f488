// Query builders and validators put what the user typed into their errors, apart from its name.
import { PGlite } from '@electric-sql/pglite';
import { Formatter, Handler, JsonFormatter, Logger, RedactFilter } from '@log/core';
import { eq } from 'drizzle-orm';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { afterAll, expect, it } from 'vitest';
import { z } from 'zod';

/** What each way of logging the error writes under the `secrets` preset. */
function outputOf(error) {
  const lines = [];
  class Keep extends Handler {
    emit(record) {
      lines.push(this.format(record));
    }
  }
  const log = new Logger('app', 'info');
  log.handlers = [new JsonFormatter(), new Formatter()].map((formatter) => new Keep({ formatter }));
  log.addFilter(new RedactFilter({ preset: 'secrets' }));
  log.error(error);
  log.error('failed: %s', error, { err: error, issues: error.issues });
  log.error(new Error(`sign-up failed: ${error.message}`, { cause: error }));
  expect(lines).toHaveLength(6);
  return lines.join('\n');
}

const client = new PGlite();
afterAll(() => client.close());
const db = drizzle(client);
const users = pgTable('users', { name: text(), password: text() });
const failureOf = (query) => query.then(null, (error) => error);

it.each(['Zq9xTAILx7', 'Zq9', 'a,\n"Zq9'])(
  "masks the password %j in drizzle's error",
  async (password) => {
    const output = outputOf(await failureOf(db.insert(users).values({ name: 'kim', password })));
    expect(output).toContain('relation "users" does not exist');
    expect(output).not.toContain('Zq9');
  },
  60_000,
);

it('keeps the parameters of a query that names no secret', async () => {
  const query = db.select({ name: users.name }).from(users).where(eq(users.name, 'kim'));
  expect(outputOf(await failureOf(query))).toContain('params: kim');
}, 60_000);

it.each(['Zq9xTAILx7', 'Zq9', 4711047])(
  "masks the password %j in zod's error, and keeps other input",
  (password) => {
    const schema = z.object({
      email: z.email(),
      user: z.object({ password: z.string().min(12).regex(/[{}]/) }),
    });
    const { error } = schema.safeParse({ email: 'kim-at-shop', user: { password } }, { reportInput: true });
    expect(outputOf(error)).toContain('kim-at-shop');
    expect(outputOf(error)).not.toContain(`${password}`);
  },
);
