import type { FilterLike, Formatter, Handler } from '@log/core';
import { attempt, hasMethod, isHandler, sharedSlot } from '@log/core/extend';
import { refusal, show } from '../base/error.ts';
import { isMapping, type Mapping } from '../base/mapping.ts';
import { takesQueueKeys } from '../plan/handlers.ts';
import type { BaseConfigurator } from '../resolve/base-configurator.ts';
import { callFactory, type Factory, isStandardQueue } from '../resolve/factory.ts';

/** What is used here of a QueueListener. */
interface Listener {
  handlers?: readonly Handler[];
  hasStarted?(): boolean;
  start(): void;
  stop(): void;
}

const listeners = (): WeakMap<object, Listener> => sharedSlot('config.queueListeners', () => new WeakMap());

type Settings = Pick<Handler, 'formatter'> & { level: number };

const ownSettings = (): WeakMap<Handler, Settings> => sharedSlot('config.ownSettings', () => new WeakMap());
/** The listeners that a configuration has started. Each ignores its next `start()`. */
const startedListeners = (): WeakSet<Listener> => sharedSlot('config.startedListeners', () => new WeakSet());

/** The level and formatter that a handler's constructor chose, before the configuration set any. */
export function ownSettingsOf(handler: Handler): Settings | undefined {
  return ownSettings().get(handler);
}

/** Makes a handler from a checked entry. */
export function makeHandler(config: Mapping, configurator: BaseConfigurator): Handler {
  const {
    class: type,
    '()': factory = type,
    '.': properties,
    level,
    formatter,
    filters,
    ...options
  } = config;
  const handler = takesQueueKeys(factory as Factory, type ? 'class' : '()')
    ? makeQueueHandler(factory as Factory, options, configurator)
    : callFactory(factory as Factory, options);
  if (!isHandler(handler)) throw refusal(`${show(factory)} did not make a handler`);
  ownSettings().set(handler, { level: handler.level, formatter: handler.formatter });
  try {
    if (formatter) handler.setFormatter(formatter as Formatter);
    if (level !== undefined) handler.setLevel(level as number);
    for (const filter of (filters ?? []) as FilterLike[]) handler.addFilter(filter);
    return Object.assign(handler, properties);
  } catch (error) {
    attempt(handler, 'close');
    throw error;
  }
}

/**
 * Starts a configured QueueHandler's listener, so that a file works with no code beside it.
 * Code written as in Python starts it too, so one more `start()` is allowed, and does nothing.
 */
export function startListenerOf(handler: Handler): void {
  const listener = listenerOf(handler);
  // With no handlers, the queue is for a listener elsewhere.
  if (!listener?.handlers?.length || startedListeners().has(listener)) return;
  const { start, stop } = listener;
  const restore = (): void => {
    startedListeners().delete(listener);
    Object.assign(listener, { start, stop });
  };
  // A subclass often starts itself.
  if (!listener.hasStarted?.()) listener.start();
  startedListeners().add(listener);
  listener.start = restore;
  listener.stop = () => {
    restore();
    listener.stop();
  };
}

/** The listener that a configuration gave to a QueueHandler. */
export function listenerOf(handler: Handler): Listener | undefined {
  return listeners().get(handler);
}

function makeQueueHandler(factory: Factory, config: Mapping, configurator: BaseConfigurator): unknown {
  const {
    queue: queueKey = 'queue.Queue',
    listener: listenerKey = 'logging.handlers.QueueListener',
    handlers,
    respect_handler_level,
    ...options
  } = config;
  const specified = (key: unknown): unknown => {
    if (typeof key === 'string') return configurator.resolve(key);
    return isMapping(key) && Object.hasOwn(key, '()') ? configurator.configure_custom(key) : key;
  };
  let queue = specified(queueKey);
  if (typeof queue === 'function') queue = callFactory(queue as Factory, {});
  const listenerFactory = specified(listenerKey);
  if (typeof listenerFactory !== 'function')
    throw refusal('the factory of the listener must return a class or a function');
  // The standard listener cannot read a subclass's own kind of queue, and without handlers it is not needed.
  const isOwnKind = !Array.isArray(queue) && !isStandardQueue(queue);
  if (isOwnKind && config.listener === undefined && !(handlers as unknown[] | undefined)?.length)
    return callFactory(factory, { ...options, queue });
  const listener = callFactory(listenerFactory as Factory, { queue, handlers, respect_handler_level });
  if (!hasMethod(listener, 'start')) throw refusal(`${show(listenerFactory)} did not make a listener`);
  const handler = callFactory(factory, { ...options, queue }) as object;
  listeners().set(handler, listener as Listener);
  return Object.assign(handler, { listener });
}
