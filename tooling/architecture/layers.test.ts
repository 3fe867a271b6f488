// docs/architecture.md draws these orders. A file may import from its own folder and from those before it.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { ROOT, repositoryFiles } from '../support/repository.ts';

const LAYERS = {
  core: 'state replace-hook flags log-types platform text time value levels options report output record context filter redact format handler logger health confirm explain testing index extend lite',
  handlers:
    'runtime stream file spool transport delivery socket codec queue buffer syslog http otlp elasticsearch smtp eventlog workers index',
  config: 'base python-packages resolve read plan apply configure listen cli index',
  integrations:
    'logger-option named-loggers request-path edit-error without-input trace-level source-level winston-symbols console-format pino-like pino-transport trace request-line outgoing debug fastify hono http koa lambda libraries metrics nest node opentelemetry pino transports',
};
const ALIASES = { '#platform': 'platform', '#outputs': 'output' };

const layerOf = (path) => path.split('/')[3].replace(/\.ts$/, '');
const sourcesOf = (name) =>
  repositoryFiles().filter(
    (path) => path.startsWith(`packages/${name}/src/`) && !/\.test(-support)?\.ts$/.test(path),
  );

function importsOf(path) {
  const { importedFiles } = ts.preProcessFile(readFileSync(join(ROOT, path), 'utf8'));
  return importedFiles.map(({ fileName }) => fileName);
}

/** Each import within the package, type imports included, as the layers that it joins. */
function edgesOf(name) {
  return sourcesOf(name).flatMap((path) =>
    importsOf(path).flatMap((specifier) => {
      const to = specifier.startsWith('.') ? layerOf(posix.join(path, '..', specifier)) : ALIASES[specifier];
      return to ? [{ path, from: layerOf(path), to }] : [];
    }),
  );
}

it.each(Object.entries(LAYERS))('%s imports only downwards', (name, text) => {
  const order = text.split(' ');
  expect([...new Set(sourcesOf(name).map(layerOf))].sort()).toEqual(order.toSorted());
  const upwards = edgesOf(name).filter(({ from, to }) => order.indexOf(to) > order.indexOf(from));
  expect(upwards).toEqual([]);
});

it.each(['handlers', 'config', 'integrations'])("%s uses only core's public entries", (name) => {
  const entries = new Set(
    sourcesOf(name)
      .flatMap(importsOf)
      .filter((specifier) => specifier.startsWith('@log/core')),
  );
  expect([...entries].sort()).toEqual(['@log/core', '@log/core/extend']);
});
