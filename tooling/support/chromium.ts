import { type Browser, chromium } from 'playwright-core';

/** Starts Chromium, without the traffic that it would make by itself. */
export function launchChromium(executablePath: string): Promise<Browser> {
  const off = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return chromium.launch({ executablePath, args: off.map((each) => `--disable-${each}`) });
}
