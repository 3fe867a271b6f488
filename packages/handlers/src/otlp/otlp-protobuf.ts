// OTLP as protobuf. Records wait as JSON, so that any backlog can go either way, and are converted when they
// are sent. The build turns this into text, which is compiled at its first use. The numbers of the fields are
// those of logs.proto, common.proto and logs_service.proto in opentelemetry-proto, and of google.rpc.Status.
import { PbfReader, PbfWriter } from 'pbf';

interface AnyValue {
  stringValue?: string;
  boolValue?: boolean;
  intValue?: number | string;
  doubleValue?: number | string;
  arrayValue?: { values: AnyValue[] };
  kvlistValue?: { values: KeyValue[] };
  bytesValue?: string;
}

interface KeyValue {
  key: string;
  value: AnyValue;
}

interface OtlpRecord {
  timeUnixNano?: string;
  observedTimeUnixNano?: string;
  severityNumber?: number;
  severityText?: string;
  body?: AnyValue;
  attributes?: KeyValue[];
  droppedAttributesCount?: number;
  flags?: number;
  traceId?: string;
  spanId?: string;
}

interface ScopeLogs {
  scope: { name: string };
  logRecords: OtlpRecord[];
}

interface ResourceLogs {
  resource: { attributes: KeyValue[] };
  scopeLogs: ScopeLogs[];
}

/** What a server says with its status, under the names that JSON has for it. */
export interface OtlpAnswer {
  message?: unknown;
  partialSuccess?: { rejectedLogRecords?: unknown; errorMessage?: unknown } | null;
}

const WIRE_TYPE = { varint: 0, fixed64: 1, bytes: 2 };

/** The protobuf form of a request that we wrote as JSON. */
export function encodeRequest(json: string): Uint8Array {
  const out = new PbfWriter();
  for (const logs of (JSON.parse(json) as { resourceLogs: ResourceLogs[] }).resourceLogs)
    out.writeMessage(1, writeResourceLogs, logs);
  return out.finish();
}

/** Reads the answer to a request that was taken, or else the Status of one that was not. Throws if it is neither. */
export function decodeAnswer(bytes: Uint8Array, isTaken: boolean): OtlpAnswer {
  return new PbfReader(bytes).readFields<OtlpAnswer>((field, answer, input) => {
    if (input.type !== WIRE_TYPE.bytes) return;
    if (!isTaken && field === 2) answer.message = input.readString();
    if (isTaken && field === 1) answer.partialSuccess = input.readMessage(readPartialSuccess, {});
  }, {});
}

function readPartialSuccess(
  field: number,
  partial: NonNullable<OtlpAnswer['partialSuccess']>,
  input: PbfReader,
): void {
  if (field === 1) partial.rejectedLogRecords = input.readVarint(true);
  if (field === 2) partial.errorMessage = input.readString();
}

function writeResourceLogs({ resource, scopeLogs }: ResourceLogs, out: PbfWriter): void {
  out.writeMessage(1, writeKeyValues, resource.attributes);
  for (const logs of scopeLogs) out.writeMessage(2, writeScopeLogs, logs);
}

function writeScopeLogs({ scope, logRecords }: ScopeLogs, out: PbfWriter): void {
  out.writeMessage(1, (name) => out.writeStringField(1, name), scope.name);
  for (const record of logRecords) out.writeMessage(2, writeRecord, record);
}

function writeRecord(record: OtlpRecord, out: PbfWriter): void {
  if (record.timeUnixNano) writeTime(1, record.timeUnixNano, out);
  if (record.severityNumber) out.writeVarintField(2, record.severityNumber);
  if (record.severityText) out.writeStringField(3, record.severityText);
  if (record.body) out.writeMessage(5, writeValue, record.body);
  for (const attribute of record.attributes ?? []) out.writeMessage(6, writeKeyValue, attribute);
  if (record.droppedAttributesCount) out.writeVarintField(7, record.droppedAttributesCount);
  if (record.flags) out.writeFixed32Field(8, record.flags);
  if (record.traceId) out.writeBytesField(9, Buffer.from(record.traceId, 'hex'));
  if (record.spanId) out.writeBytesField(10, Buffer.from(record.spanId, 'hex'));
  if (record.observedTimeUnixNano) writeTime(11, record.observedTimeUnixNano, out);
}

function writeKeyValues(list: KeyValue[], out: PbfWriter): void {
  for (const pair of list) out.writeMessage(1, writeKeyValue, pair);
}

function writeKeyValue({ key, value }: KeyValue, out: PbfWriter): void {
  out.writeStringField(1, key);
  out.writeMessage(2, writeValue, value);
}

function writeValues(list: AnyValue[], out: PbfWriter): void {
  for (const value of list) out.writeMessage(1, writeValue, value);
}

function writeValue(value: AnyValue, out: PbfWriter): void {
  if (value.stringValue !== undefined) out.writeStringField(1, value.stringValue);
  else if (value.boolValue !== undefined) out.writeBooleanField(2, value.boolValue);
  else if (value.intValue !== undefined) writeInt64(3, BigInt(value.intValue), out);
  else if (value.doubleValue !== undefined) out.writeDoubleField(4, Number(value.doubleValue));
  else if (value.arrayValue) out.writeMessage(5, writeValues, value.arrayValue.values);
  else if (value.kvlistValue) out.writeMessage(6, writeKeyValues, value.kvlistValue.values);
  else if (value.bytesValue !== undefined) out.writeBytesField(7, Buffer.from(value.bytesValue, 'base64'));
}

// pbf takes 64-bit integers as numbers, which would round them.

function writeTime(field: number, digits: string, out: PbfWriter): void {
  const time = BigInt(digits);
  out.writeTag(field, WIRE_TYPE.fixed64);
  out.writeFixed32(Number(time & 0xffff_ffffn));
  out.writeFixed32(Number(time >> 32n));
}

function writeInt64(field: number, value: bigint, out: PbfWriter): void {
  out.writeTag(field, WIRE_TYPE.varint);
  out.realloc(10);
  let rest = BigInt.asUintN(64, value);
  for (; rest > 0x7fn; rest >>= 7n) out.buf[out.pos++] = Number(rest & 0x7fn) | 0x80;
  out.writeVarint(Number(rest));
}
