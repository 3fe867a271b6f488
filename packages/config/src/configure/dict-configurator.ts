import type { Handler } from '@log/core';
import { type ApplyOptions, applySteps } from '../apply/apply.ts';
import { makeHandler } from '../apply/make-handler.ts';
import type { Mapping } from '../base/mapping.ts';
import { planSteps } from '../plan/plan-steps.ts';
import type { Steps } from '../plan/steps.ts';
import { Source } from '../read/source.ts';
import { BaseConfigurator } from '../resolve/base-configurator.ts';

/**
 * Checks and applies a configuration in the dict schema. The three `configure_` methods are given
 * an entry that is already checked, with classes, formatters, filters and handlers in place of their names.
 * @example
 * configSettings.dictConfigClass = class extends DictConfigurator {
 *   override value_converters = { ...DictConfigurator.value_converters, upper: 'upper_convert' };
 *   upper_convert(text: string) { return text.toUpperCase(); } // upper://info is now INFO
 * };
 */
export class DictConfigurator extends BaseConfigurator {
  static override name = 'DictConfigurator';

  /**
   * The file and lines that `config` came from.
   * @internal
   */
  source: Source | undefined;
  /** @internal */
  applyOptions: ApplyOptions = {};

  /** Applies the configuration: all of it, or on an error none. */
  configure(): void {
    this.source ??= new Source(undefined, this.config);
    // A subclass's hook may change what it makes in ways that a kept handler would miss.
    const canKeep = this.configure_handler === DictConfigurator.prototype.configure_handler;
    const maker = { make: (config: Mapping) => this.configure_handler(config), canKeep };
    applySteps(this.plan(), this.source, maker, this.applyOptions);
  }

  /** @internal */
  plan(): Steps {
    this.source ??= new Source(undefined, this.config);
    return planSteps(this.source, this);
  }

  /** Makes one formatter. */
  configure_formatter(config: Mapping): unknown {
    if (Object.hasOwn(config, '()')) return this.configure_custom(config);
    const { class: type, ...options } = config;
    return this.configure_custom({ '()': type, ...options });
  }

  /** Makes one filter. */
  configure_filter(config: Mapping): unknown {
    return this.configure_custom(config);
  }

  /** Makes one handler. `checkConfig` does not call it. */
  configure_handler(config: Mapping): Handler {
    return makeHandler(config, this);
  }
}
