import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { freePort, serve, type TestServer } from '../support/servers.ts';

/** How the server treats a request: `down` refuses the connection, and a number is its status. */
export type Mood = 200 | 401 | 503 | 'reset' | 'down';

/** A log server on loopback whose mood can be changed. A healthy one still answers 400 to a body with `refusedWord`. */
export async function moodyServer(refusedWord: string) {
  const port = await freePort();
  const accepted: string[] = [];
  let mood: Mood = 200;
  const listen = (): Promise<TestServer<string>> => {
    const server = createServer(async (request, response) => {
      const body = await text(request).catch(() => undefined);
      if (body === undefined) return;
      if (typeof mood === 'string') return void request.socket.resetAndDestroy();
      const status = mood === 200 && body.includes(refusedWord) ? 400 : mood;
      if (status === 200) accepted.push(body);
      response.writeHead(status).end(status === 400 ? 'no such item' : '');
    });
    return serve(server, accepted, port);
  };
  let server: TestServer<string> | undefined = await listen();
  const setMood = async (next: Mood): Promise<void> => {
    mood = next;
    if (next === 'down') {
      await server?.close();
      server = undefined;
    } else {
      server ??= await listen();
    }
  };
  /** `text` gives the bodies that it has answered with 200. */
  return { port, setMood, text: () => accepted.join('\n'), close: () => setMood('down') };
}
