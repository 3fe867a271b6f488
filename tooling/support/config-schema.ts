import type { OptionSpec, OptionType } from '@log/core';
import * as core from '@log/core';
import { type Configurable, optionSpecsOf } from '@log/core/extend';
import * as handlers from '@log/handlers';
import * as transports from '@log/integrations/transports';

type Schema = Record<string, unknown>;

const NOT_PYTHONS = /^(?:Name|Redact|RateLimit|Sample|Json|Pretty|OTLP|Elasticsearch|FingersCrossed)/;
const ABSTRACT = ['Handler', 'BaseRotatingHandler', 'NetworkHandler'];
const JSON_TYPES: Partial<Record<OptionType, string[]>> = {
  array: ['array'],
  boolean: ['boolean', 'integer'],
  integer: ['integer'],
  number: ['number'],
  object: ['object'],
};

const use = (name: string, description?: string): Schema => ({
  ...(description && { description }),
  allOf: [{ $ref: `#/definitions/${name}` }],
});
const byId = (name: string, description: string): Schema => ({
  description,
  type: ['object', 'null'],
  additionalProperties: { $ref: `#/definitions/${name}` },
});

/** Any option may be text, since `env://`, `ext://` and `cfg://` can stand for a value of any type. */
function optionSchema({ type, oneOf, min, max }: OptionSpec): Schema {
  if (type === 'level') return { $ref: '#/definitions/level' };
  if (type === 'any') return {};
  const types = new Set([[type].flat().flatMap((each) => JSON_TYPES[each] ?? []), 'string', 'null'].flat());
  return { type: [...types], examples: oneOf, minimum: min, maximum: max };
}

/** Each class of a kind, under the dotted name that a file would give it. */
function classesOf(kind: string): [string, Configurable][] {
  return Object.entries({ ...core, ...handlers, ...transports })
    .filter(([name]) => /^[A-Z]/.test(name) && name.endsWith(kind) && !ABSTRACT.includes(name))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, type]) => {
      if (name in transports) return [`@log/integrations/transports.${name}`, type as Configurable];
      const ours = name in core ? '@log/core' : '@log/handlers';
      const pythons = name in core || /^(?:Stream|File)Handler$/.test(name) ? 'logging' : 'logging.handlers';
      return [`${NOT_PYTHONS.test(name) ? ours : pythons}.${name}`, type as Configurable];
    });
}

/** An entry of one kind, with the options of whichever class it names. */
function entrySchema(
  kind: string,
  common: Record<string, Schema>,
  more: Record<string, Schema> = {},
): Schema {
  const classes = classesOf(kind);
  const examples = classes.map(([name]) => name);
  const cases = classes.map(([name, type]) => {
    const options = [...optionSpecsOf(type)].filter(([option]) => !(option in common));
    const properties = {
      ...Object.fromEntries(options.map(([option, spec]) => [option, optionSchema(spec)])),
      ...more[type.name],
    };
    const isNamed = ['class', '()'].map((key) => ({
      required: [key],
      properties: { [key]: { const: name } },
    }));
    // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword
    return { if: { anyOf: isNamed }, then: { properties } };
  });
  const named = {
    class: { description: 'The dotted name of the class.', type: 'string', examples },
    '()': { description: 'A class or a function, which is given the other keys.', type: 'string', examples },
    '.': { description: 'Properties to set on what was made.', type: 'object' },
  };
  return { type: ['object', 'null'], properties: { ...named, ...common }, allOf: cases };
}

/** The JSON Schema of the dict form, from the options that the classes declare. */
export function configSchema(): Schema {
  const text = (description: string): Schema => ({ description, type: ['string', 'null'] });
  const prefixed = { type: 'string', pattern: '^[a-z]+://' };
  const queueKeys = {
    handlers: use('ids', 'The handlers that the listener feeds.'),
    listener: { type: ['string', 'object'] },
    respect_handler_level: use('flag'),
  };
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: '@log/config',
    type: 'object',
    anyOf: [{ required: ['version'] }, { required: ['extends'] }],
    properties: {
      version: { enum: [1] },
      extends: {
        description: 'The files to build on: paths from this file, or files of packages.',
        type: ['string', 'array'],
        items: { type: 'string' },
      },
      incremental: use('flag', 'Changes only levels and propagate.'),
      disable_existing_loggers: use(
        'flag',
        'Disables the loggers that exist and are not named here. False by default.',
      ),
      maskSecrets: {
        description: 'False turns off the masking of passwords and tokens that every record gets by default.',
        anyOf: [{ enum: [true, false, 1, 0] }, prefixed],
      },
      formatters: byId('formatter', 'Formatters by id.'),
      filters: byId('filter', 'Filters by id.'),
      handlers: byId('handler', 'Handlers by id.'),
      loggers: byId('logger', 'Loggers by dotted name.'),
      root: use('logger', 'The root logger.'),
      levels: { description: 'Level names to declare, such as AUDIT: 25.', type: ['object', 'null'] },
      levelRules: {
        description: 'Lower levels for the contexts that match.',
        type: ['array', 'null'],
        items: {
          type: 'object',
          required: ['level'],
          additionalProperties: false,
          properties: {
            logger: text('The logger whose subtree the rule covers. The root by default.'),
            level: use('level'),
            where: { description: 'The fields that the context must have.', type: ['object', 'string'] },
            forMs: { description: 'How long the rule lasts.', type: ['number', 'string'] },
          },
        },
      },
      overrides: {
        description: 'Parts to merge over the file: node always, and then the chosen profiles.',
        type: ['object', 'null'],
        additionalProperties: { type: ['object', 'null'] },
      },
    },
    definitions: {
      level: {
        type: ['string', 'integer', 'null'],
        examples: ['DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL', 'NOTSET'],
      },
      flag: {
        anyOf: [{ type: ['boolean', 'integer', 'null'] }, { enum: ['yes', 'no', 'on', 'off'] }, prefixed],
      },
      ids: { type: ['array', 'string', 'null'], items: { type: 'string' } },
      logger: {
        type: ['object', 'null'],
        additionalProperties: false,
        properties: {
          level: use('level'),
          propagate: use('flag', "Whether records also go to the ancestors' handlers."),
          handlers: use('ids'),
          filters: use(
            'ids',
            "Filters for this logger's own records. A RedactFilter covers the descendants too.",
          ),
          inheritedFilters: use('ids', "Filters that also see every descendant's records."),
        },
      },
      formatter: entrySchema('Formatter', {
        format: text('Such as %(asctime)s %(levelname)s %(message)s.'),
        datefmt: text('The strftime format of asctime.'),
        style: { type: 'string', examples: ['%', '{', '$'] },
        validate: use('flag'),
        defaults: { description: 'Values for the names that a record lacks.', type: ['object', 'string'] },
      }),
      filter: entrySchema('Filter', { name: text('The logger whose subtree passes.') }),
      handler: entrySchema(
        'Handler',
        {
          level: use('level'),
          maxLevel: use('level', 'The highest level that the handler takes.'),
          formatter: text("A formatter's id."),
          filters: use('ids'),
        },
        { QueueHandler: queueKeys },
      ),
    },
  };
}
