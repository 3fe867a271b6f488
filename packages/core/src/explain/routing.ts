import type { Handler, HandlerRouting } from '../handler/handler.ts';
import { getLevelName } from '../levels.ts';

/** The properties of the 0.1 handlers, which have no `describeRouting`. */
interface OlderHandler {
  listener?: { respect_handler_level?: boolean } | null;
  triggerLevel: number;
  passLevel: number;
}

/** How records pass through a handler, in its own words if it has any. */
export function routingOf(handler: Handler): HandlerRouting {
  return handler.describeRouting?.() ?? routingOfOlder(handler);
}

/** Answers for the classes of @log/handlers 0.1, and for the stand-ins of its `log-config`. */
function routingOfOlder(handler: Handler): HandlerRouting {
  const older = handler as unknown as OlderHandler;
  for (let type = handler.constructor; type; type = Object.getPrototypeOf(type)) {
    switch (type.name) {
      case 'NullHandler':
        return { discards: true };
      case 'QueueHandler':
        return { checksTargetLevels: older.listener?.respect_handler_level };
      case 'FingersCrossedHandler':
        return {
          noteFor: (levelno) =>
            levelno < Math.min(older.triggerLevel, older.passLevel)
              ? `It is passed on only if its withContext scope logs at ${getLevelName(older.triggerLevel)} or above.`
              : undefined,
        };
    }
  }
  return {};
}
