import type { Agent } from 'node:http';
import { bytesOf, type Link, type LinkContext, type Packet } from '../transport/link.ts';
import { checkAnswer, type HttpAnswer } from './http-answer.ts';
import { HttpClient } from './http-client.ts';
import type { HttpSettings } from './settings.ts';

/** A form's first character names its method, so that a change of method applies from the next record on. */
export const FORM_PREFIX = { GET: '?', POST: '&' };

/** Sends batches of JSON lines, or else one form a request. */
export function openLink(settings: HttpSettings, _context?: LinkContext, makeAgent?: () => Agent): Link {
  const { path, batch } = settings;
  const client = new HttpClient(settings, makeAgent);
  const sendForm = (packet: Packet): Promise<HttpAnswer> =>
    packet[0] === FORM_PREFIX.GET
      ? client.request(`${path}${path.includes('?') ? '&' : '?'}${packet.slice(1)}`)
      : client.request(path, bytesOf([packet.slice(1)]));
  return {
    batching: batch,
    deliver: async (packets) =>
      checkAnswer(await (batch ? client.request(path, bytesOf(packets)) : sendForm(packets.join('')))),
    destroy: () => client.destroy(),
  };
}
