import { notice, sharedSlot } from '@log/core/extend';
import { messageOf } from '../runtime/errors.ts';
import { fs } from '../runtime/fs.ts';
import { LONGEST_TIMER_MS } from '../runtime/timers.ts';
import { version } from '../runtime/version.ts';
import type { Protocol } from './otlp-link.ts';

/** An OTEL_EXPORTER_OTLP_ variable: the one for logs, else the general one. An empty one counts as unset. */
function exporterVariable(name: string): string | undefined {
  return variable(`OTEL_EXPORTER_OTLP_LOGS_${name}`) ?? variable(`OTEL_EXPORTER_OTLP_${name}`);
}

/** Where logs go. The general endpoint is a base, and the one for logs is used as it is. */
export function endpointFromEnvironment(): string {
  const base = variable('OTEL_EXPORTER_OTLP_ENDPOINT') ?? 'http://localhost:4318';
  return variable('OTEL_EXPORTER_OTLP_LOGS_ENDPOINT') ?? `${base.replace(/\/$/, '')}/v1/logs`;
}

/** The general headers, then those for logs. */
export function headersFromEnvironment(): Record<string, string> {
  return { ...pairs('OTEL_EXPORTER_OTLP_HEADERS'), ...pairs('OTEL_EXPORTER_OTLP_LOGS_HEADERS') };
}

/** The resource's attributes. OTEL_SERVICE_NAME wins over OTEL_RESOURCE_ATTRIBUTES. */
export function resourceFromEnvironment(): Record<string, string> {
  const resource = {
    'service.name': 'unknown_service:node',
    // Loki keeps a stream for each, so one replica's late backlog is not too far behind another's records.
    'service.instance.id': sharedSlot(
      'service.instance.id',
      process.getBuiltinModule('node:crypto').randomUUID,
    ),
    'telemetry.sdk.name': '@log/handlers',
    'telemetry.sdk.language': 'nodejs',
    'telemetry.sdk.version': version,
    ...pairs('OTEL_RESOURCE_ATTRIBUTES'),
  };
  return { ...resource, 'service.name': variable('OTEL_SERVICE_NAME') ?? resource['service.name'] };
}

/** The certificates and the key that the environment names, as options for `tls.connect`. */
export function tlsFromEnvironment(): Record<string, string> {
  const tls: Record<string, string> = {};
  for (const [option, name] of Object.entries({
    ca: 'CERTIFICATE',
    cert: 'CLIENT_CERTIFICATE',
    key: 'CLIENT_KEY',
  })) {
    const file = exporterVariable(name);
    try {
      if (file) tls[option] = fs.readFileSync(file, 'utf8');
    } catch (error) {
      throw new Error(
        `OTLPHandler: OTEL_EXPORTER_OTLP_${name} names a file that cannot be read: ${messageOf(error)}`,
      );
    }
  }
  return tls;
}

/** Why the environment turns the export of logs off, if it does. */
export function disabledByEnvironment(): string | undefined {
  if (variable('OTEL_SDK_DISABLED')?.toLowerCase() === 'true') return 'OTEL_SDK_DISABLED is true';
  const exporters = variable('OTEL_LOGS_EXPORTER')
    ?.toLowerCase()
    .split(/\s*,\s*/);
  if (!exporters || exporters.includes('otlp')) return undefined;
  if (exporters.some((name) => ['none', 'console', 'logging', 'otlp/stdout'].includes(name))) {
    return `OTEL_LOGS_EXPORTER is '${exporters}'`;
  }
  notice(`OTLPHandler ignores OTEL_LOGS_EXPORTER='${exporters}', which names no exporter that it knows`);
  return undefined;
}

/** The protocol that the environment asks for, if it is one of ours. */
export function protocolFromEnvironment(): Protocol | undefined {
  const protocol = exporterVariable('PROTOCOL')?.toLowerCase();
  if (!protocol || protocol === 'http/json' || protocol === 'http/protobuf')
    return protocol as Protocol | undefined;
  const advice = protocol === 'grpc' ? ". Give it the collector's HTTP port, usually 4318" : '';
  notice(
    `OTEL_EXPORTER_OTLP_PROTOCOL is '${protocol}', but OTLPHandler sends only http/protobuf and http/json${advice}`,
  );
  return undefined;
}

/** The compression that the environment asks for. */
export function compressionFromEnvironment(): 'gzip' | 'none' {
  const compression = exporterVariable('COMPRESSION')?.toLowerCase() ?? 'none';
  if (compression === 'gzip' || compression === 'none') return compression;
  notice(`OTLPHandler ignores OTEL_EXPORTER_OTLP_COMPRESSION='${compression}': it takes gzip or none`);
  return 'none';
}

/** The timeout in milliseconds. As the specification has it, 0 means no limit. */
export function timeoutFromEnvironment(): number | undefined {
  const ms =
    wholeNumber('OTEL_EXPORTER_OTLP_LOGS_TIMEOUT', 0) ?? wholeNumber('OTEL_EXPORTER_OTLP_TIMEOUT', 0);
  return ms === 0 ? LONGEST_TIMER_MS : ms;
}

/** A variable as a whole number from `min` up. As the specification asks, anything else is reported and ignored. */
export function wholeNumber(name: string, min: number): number | undefined {
  const text = variable(name);
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min) return Math.min(Number(text), LONGEST_TIMER_MS);
  notice(`OTLPHandler ignores ${name}='${text}': it must be a whole number from ${min} up`);
  return undefined;
}

/** A variable of the environment, trimmed; undefined if it is empty. */
function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined;
}

/** Reads `key=value,key=value`, where both sides may be percent-encoded. */
function pairs(name: string): Record<string, string> {
  const decode = process.getBuiltinModule('node:querystring').unescape;
  const entries = (variable(name) ?? '').split(',').flatMap((pair) => {
    const equals = pair.indexOf('=');
    const key = pair.slice(0, Math.max(equals, 0)).trim();
    if (!key && pair.trim()) notice(`OTLPHandler ignores a part of ${name} that is not key=value`);
    return key ? [[decode(key), decode(pair.slice(equals + 1).trim())]] : [];
  });
  return Object.fromEntries(entries);
}
