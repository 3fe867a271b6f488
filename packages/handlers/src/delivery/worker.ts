// The program of the delivery thread. The build turns it into a string, which any bundler carries along.
import { compileFunction } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import type { Link, LinkContext, PortableLink } from '../transport/link.ts';
import type { SenderSetup } from './protocol.ts';
import { Sender } from './sender.ts';

type LinkModule = { openLink(settings: unknown, context: LinkContext): Link };

const modules = new Map<string, LinkModule>();

/** A link's module is a string in the package too, so that a bundle has only the protocols that it uses. */
function load(script: string): LinkModule {
  const module = { exports: modules.get(script) ?? ({} as LinkModule) };
  if (!modules.has(script))
    compileFunction(script, ['module', 'exports', 'require'])(module, module.exports, require);
  modules.set(script, module.exports);
  return module.exports;
}

parentPort?.on('message', ({ setup, link }: { setup: SenderSetup; link: PortableLink }) => {
  new Sender(setup, (context) => load(link.script).openLink(link.settings, context));
});
