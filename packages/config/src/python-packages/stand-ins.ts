import { type Mapping, own } from '../base/mapping.ts';
import { ColoredlogsFormatter, HostNameFilter, ProgramNameFilter, UserNameFilter } from './coloredlogs.ts';
import { ColoredFormatter, LevelFormatter } from './colorlog.ts';
import { concurrentHandler } from './concurrent-log-handler.ts';
import { CorrelationIdFilter } from './correlation-id.ts';
import { CallbackFilter, RequireDebugFalse, RequireDebugTrue, ServerFormatter } from './django.ts';
import { EcsFormatter } from './ecs-logging.ts';
import { ColorFormatter } from './logging-color-formatter.ts';
import { ContextFormatter } from './oslo-log.ts';
import { PythonJsonFormatter } from './python-json-logger.ts';
import { richHandler } from './rich.ts';
import { AccessFormatter, DefaultFormatter } from './uvicorn.ts';

type Resolve = (name: string) => unknown;

/** Each Python package by its name, laid out as its modules are. */
const PACKAGES: Record<string, (resolve: Resolve) => Mapping> = {
  asgi_correlation_id: () => ({ CorrelationIdFilter, log_filters: { CorrelationIdFilter } }),
  cloghandler: concurrentModule,
  coloredlogs: () => ({
    ColoredFormatter: ColoredlogsFormatter,
    HostNameFilter,
    ProgramNameFilter,
    UserNameFilter,
  }),
  colorlog() {
    const colorlog = { ColoredFormatter, TTYColoredFormatter: ColoredFormatter, LevelFormatter };
    return { ...colorlog, formatter: colorlog, colorlog };
  },
  concurrent_log_handler: concurrentModule,
  django: () => ({
    utils: { log: { CallbackFilter, RequireDebugFalse, RequireDebugTrue, ServerFormatter } },
  }),
  ecs_logging: () => ({ StdlibFormatter: EcsFormatter }),
  // Outside a request, Flask's stream is stderr too.
  flask: () => ({ logging: { wsgi_errors_stream: process.stderr } }),
  logging_color_formatter: () => ({ ColorFormatter }),
  oslo_log: () => ({ formatters: { ContextFormatter } }),
  pythonjsonlogger: () => ({
    json: { JsonFormatter: PythonJsonFormatter },
    jsonlogger: { JsonFormatter: PythonJsonFormatter },
    orjson: { OrjsonFormatter: PythonJsonFormatter },
    msgspec: { MsgspecFormatter: PythonJsonFormatter },
  }),
  rich: (resolve) => ({ logging: { RichHandler: richHandler(resolve('logging.StreamHandler')) } }),
  uvicorn: () => ({ logging: { AccessFormatter, ColourizedFormatter: DefaultFormatter, DefaultFormatter } }),
};

/** What we have in place of a Python package. `resolve` finds the handlers that a stand-in extends. */
export function standInFor(name: string, resolve: Resolve): Mapping | undefined {
  return own(PACKAGES, name)?.(resolve);
}

/** Whether a formatter gets only Python's five keys when it is named under `class`, as its original does. */
export function takesOnlyPythonKeys(type: unknown): boolean {
  return ([ColoredFormatter, LevelFormatter, EcsFormatter, PythonJsonFormatter] as unknown[]).includes(type);
}

function concurrentModule(resolve: Resolve): Mapping {
  return {
    ConcurrentRotatingFileHandler: concurrentHandler(resolve('logging.handlers.RotatingFileHandler'), false),
    ConcurrentTimedRotatingFileHandler: concurrentHandler(
      resolve('logging.handlers.TimedRotatingFileHandler'),
      true,
    ),
  };
}
