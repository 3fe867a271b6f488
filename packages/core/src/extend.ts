// `@log/core/extend`: what handlers, formatters and adapters are built from. docs/extending.md describes it.

// Outputs.
export { FileOutput, openStream, syncFolders } from '#outputs';
export { clock } from '#platform';
// A record's fields.
export { currentScope, type Scope } from './context/scope.ts';
export { type OpenTelemetryRecord, toOpenTelemetry } from './format/opentelemetry.ts';
// JSON and text.
export { wantsColor } from './format/text/pretty-formatter.ts';
// Deadlines and exit.
export { timeToDeadline } from './handler/deadline.ts';
export { asDelivery, isDelivering } from './handler/delivery.ts';
export { emitsOf } from './handler/emits.ts';
// Reports.
export { isHandler, isPermanent, reportHandlerError } from './handler/handler.ts';
export { setMaxLevel } from './handler/max-level.ts';
export { type BytesFormatter, OutputHandler, type OutputHandlerOptions } from './handler/output-handler.ts';
export { attempt, closingRounds } from './handler/registry.ts';
export { withTargets } from './handler/targets.ts';
export { recordsByLevel } from './health/health.ts';
export { type FailureSource, watchFailures } from './health/watch-failures.ts';
// Options.
export { changeLevels, onLevelsChange, toLevel } from './levels.ts';
// Adapters, and the tree.
export { chosenLevel, restoreLevel } from './logger/chosen-level.ts';
export { dispatch, isDispatching } from './logger/dispatch.ts';
export { handlerOrigin } from './logger/handler-origin.ts';
export { beforeLevelCheck, disabledLevel, isTurnedOff } from './logger/level-cache.ts';
export { type LevelRule, levelRules } from './logger/level-rules.ts';
export { maskForName } from './logger/mask-for-name.ts';
export { addTap, handleForTaps, type Tap, tapLevels } from './logger/taps.ts';
export { disableByConfig } from './logger/tree.ts';
// Health, and watching records.
export { noteWritten, watchWrites } from './logger/watch-writes.ts';
export { checkOption, hasMethod } from './options/option-spec.ts';
export { type Configurable, checkClassOptions, optionSpecsOf, readOptions } from './options/read-options.ts';
export { BufferedOutput, type BufferedOutputOptions } from './output/buffered-output.ts';
export type { FileOutputOptions, Output } from './output/output.ts';
export { deferTruncation } from './output/truncation.ts';
export type { Timer } from './platform/clock.ts';
export { ATTRIBUTES, isAttribute } from './record/attributes.ts';
export type { CallParts } from './record/call.ts';
export { type Confirmation, confirmationOf } from './record/confirmation.ts';
export { hasRecordFactory } from './record/factory.ts';
export { FieldSet } from './record/fields.ts';
export { callOptions } from './record/log-options.ts';
export { recordAttributes, recordError, recordFields } from './record/record-parts.ts';
export { maskJson, needsMask } from './redact/mask-json.ts';
export { keepMask } from './redact/masks.ts';
export { redactOptionsOf } from './redact/redact-filter.ts';
export { replaceHook } from './replace-hook.ts';
export { type Backlog, countFailure } from './report/counts.ts';
export { atExit, type ExitHook, isExiting, runExitHooks } from './report/exit.ts';
export { flushFailures, reportBrokenCall, reportFailure } from './report/failure.ts';
export { notice } from './report/notice.ts';
export { holdRecords } from './report/signals.ts';
export { sharedSlot } from './state.ts';
export { ByteWriter } from './text/byte-writer.ts';
export { encodingLabel } from './text/encoding-label.ts';
export { intern } from './text/intern.ts';
export { nearest, suggestion } from './text/nearest.ts';
export { sanitize } from './text/sanitize.ts';
export { strftime } from './time/strftime.ts';
export { copyValue } from './value/copy.ts';
export { errorParts } from './value/error-parts.ts';
export { messageOf } from './value/error-text.ts';
export { inspect, printsItself, renderError, toText } from './value/inspect.ts';
export { toJson, writeJson } from './value/json.ts';
export { writeKey } from './value/json-key-cache.ts';
export { isError, isPlainObject, setField } from './value/kinds.ts';
export { summaryOfLive } from './value/live-objects.ts';
export { toPlain } from './value/plain.ts';
export type { View } from './value/view.ts';
export { type Container, type Visitor, Walk } from './value/walk.ts';
