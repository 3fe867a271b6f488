import { once } from 'node:events';
import { type IncomingMessage, type RequestOptions, request, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** Starts the server on a free port until the test ends, and returns its URL. */
export async function listen(server: Server): Promise<string> {
  onTestFinished(() => {
    server.close();
    server.closeAllConnections?.();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** All that a client gets, less the date and the request's id. */
export async function answerTo(url: string, options: RequestOptions & { body?: string } = {}) {
  const sent = request(url, { agent: false, ...options }).end(options.body);
  let body = '';
  try {
    const [response] = (await once(sent, 'response')) as [IncomingMessage];
    const { date: _date, 'x-request-id': _id, ...headers } = response.headers;
    response.on('data', (chunk) => {
      body += chunk;
    });
    await new Promise((resolve) => response.on('close', resolve));
    return { status: response.statusCode, headers, body, isWhole: response.complete };
  } catch {
    return { isWhole: false };
  }
}
