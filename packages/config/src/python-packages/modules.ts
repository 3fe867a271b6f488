import type { Mapping } from '../base/mapping.ts';
import { ColoredFormatter, LevelFormatter } from './colorlog.ts';
import { EcsFormatter } from './ecs-logging.ts';
import { PythonJsonFormatter } from './python-json-logger.ts';

/** The Python packages whose formatters we stand in for, laid out as their modules are. */
export function thirdPartyModules(): Mapping {
  const colorlog = { ColoredFormatter, TTYColoredFormatter: ColoredFormatter, LevelFormatter };
  const json = { JsonFormatter: PythonJsonFormatter };
  return {
    colorlog: { ...colorlog, formatter: colorlog, colorlog },
    ecs_logging: { StdlibFormatter: EcsFormatter },
    pythonjsonlogger: {
      json,
      jsonlogger: json,
      orjson: { OrjsonFormatter: PythonJsonFormatter },
      msgspec: { MsgspecFormatter: PythonJsonFormatter },
    },
  };
}

/** Whether the class is one of these stand-ins. */
export function isThirdParty(type: unknown): boolean {
  return ([ColoredFormatter, LevelFormatter, EcsFormatter, PythonJsonFormatter] as unknown[]).includes(type);
}
