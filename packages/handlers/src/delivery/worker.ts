// The program of the delivery thread. The build turns it into a string, which any bundler carries along.
import { parentPort } from 'node:worker_threads';
import { loadScript } from '../runtime/load-script.ts';
import type { Link, LinkContext, PortableLink } from '../transport/link.ts';
import type { SenderSetup } from './protocol.ts';
import { Sender } from './sender.ts';

/** A link's module is a string in the package too, so that a bundle has only the protocols that it uses. */
type LinkModule = { openLink(settings: unknown, context: LinkContext): Link };

parentPort?.on('message', ({ setup, link }: { setup: SenderSetup; link: PortableLink }) => {
  new Sender(setup, (context) => loadScript<LinkModule>(link.script).openLink(link.settings, context));
});
