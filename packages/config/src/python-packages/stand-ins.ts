import type { Mapping } from '../base/mapping.ts';
import { ColoredlogsFormatter, HostNameFilter, ProgramNameFilter, UserNameFilter } from './coloredlogs.ts';
import { concurrentHandler } from './concurrent-log-handler.ts';
import { CorrelationIdFilter } from './correlation-id.ts';
import { CallbackFilter, RequireDebugFalse, RequireDebugTrue, ServerFormatter } from './django.ts';
import { ColorFormatter } from './logging-color-formatter.ts';
import { ContextFormatter } from './oslo-log.ts';
import { richHandler } from './rich.ts';
import { AccessFormatter, DefaultFormatter } from './uvicorn.ts';

/** Each Python package's modules, by its name. `resolve` finds the handlers that a stand-in extends. */
export type StandIns = Record<string, (resolve: (name: string) => unknown) => Mapping>;

/** The stand-ins that only the code for files imports. */
export const STAND_INS: StandIns = {
  asgi_correlation_id: () => ({ CorrelationIdFilter, log_filters: { CorrelationIdFilter } }),
  cloghandler: concurrentModule,
  coloredlogs: () => ({
    ColoredFormatter: ColoredlogsFormatter,
    HostNameFilter,
    ProgramNameFilter,
    UserNameFilter,
  }),
  concurrent_log_handler: concurrentModule,
  django: () => ({
    utils: { log: { CallbackFilter, RequireDebugFalse, RequireDebugTrue, ServerFormatter } },
  }),
  // Outside a request, Flask's stream is stderr too.
  flask: () => ({ logging: { wsgi_errors_stream: process.stderr } }),
  logging_color_formatter: () => ({ ColorFormatter }),
  oslo_log: () => ({ formatters: { ContextFormatter } }),
  rich: (resolve) => ({ logging: { RichHandler: richHandler(resolve('logging.StreamHandler')) } }),
  uvicorn: () => ({ logging: { AccessFormatter, ColourizedFormatter: DefaultFormatter, DefaultFormatter } }),
};

function concurrentModule(resolve: (name: string) => unknown): Mapping {
  return {
    ConcurrentRotatingFileHandler: concurrentHandler(resolve('logging.handlers.RotatingFileHandler'), false),
    ConcurrentTimedRotatingFileHandler: concurrentHandler(
      resolve('logging.handlers.TimedRotatingFileHandler'),
      true,
    ),
  };
}
