import { settings } from '@log/core';
import { sharedSlot } from '@log/core/extend';

/** Applies a whole configuration's `maskSecrets`. Without the key, only what a configuration turned off comes back on. */
export function setMasking(maskSecrets: boolean | undefined): void {
  const state = sharedSlot('config.masking', () => ({ isOffByConfig: false }));
  // As in core, only false is off, and not an unset variable that the program has assigned.
  const wasOn = settings.maskSecrets !== false || state.isOffByConfig;
  settings.maskSecrets = maskSecrets ?? wasOn;
  state.isOffByConfig = wasOn && maskSecrets === false;
}
