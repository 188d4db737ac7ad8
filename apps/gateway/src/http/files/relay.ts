// How a file's reader, in its thread, reads the API. Each request passes the guards and limits as the caller's own.
import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { FastifyRequest } from 'fastify';

interface Asked {
  url: string;
  replyTo: MessagePort;
}

interface Relayed {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array;
}

/** Answers each GET that comes through the port with the key of a request, without a connection. */
export function relayReads(port: MessagePort, { server, headers: { authorization } }: FastifyRequest): void {
  port.on('message', ({ url, replyTo }: Asked) => {
    void server
      .inject({ method: 'GET', url, headers: { authorization } })
      .then(({ statusCode, headers, rawPayload }): Relayed => {
        const retryAfter = String(headers['retry-after'] ?? '');
        return { status: statusCode, headers: { 'retry-after': retryAfter }, body: rawPayload };
      })
      .catch((): Relayed => ({ status: 503, headers: {}, body: new Uint8Array() }))
      .then((answer) => replyTo.postMessage(answer));
  });
}

/** The thread's side. */
export const fetchThrough =
  (port: MessagePort) =>
  async (request: Request): Promise<Response> => {
    const [{ pathname, search }, { port1, port2 }] = [new URL(request.url), new MessageChannel()];
    port.postMessage({ url: pathname + search, replyTo: port2 } satisfies Asked, [port2]);
    const [{ body, ...head }] = (await once(port1, 'message')) as [Relayed];
    port1.close();
    return new Response(body, head);
  };
