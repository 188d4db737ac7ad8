import { once } from 'node:events';
import { connect } from 'node:net';
import { OPERATOR_KEY } from '../support/command-line';
import { secondsUntil } from '../support/line';

export interface Exchange {
  seconds: number;
  /** Of each request, in milliseconds. */
  p50: number;
  p99: number;
  refusals: number;
}

const REFUSAL = '"accepted":false';

const requestOf = (host: string, body: string): Buffer =>
  Buffer.from(
    `POST /v1/commands HTTP/1.1\r\nhost: ${host}\r\nauthorization: Bearer ${OPERATOR_KEY}\r\n` +
      `content-type: application/json\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
  );

function isWhole(response: string): boolean {
  const bodyStart = response.indexOf('\r\n\r\n') + 4;
  return bodyStart >= 4 && response.length >= bodyStart + Number(/content-length: (\d+)/i.exec(response)?.[1]);
}

/**
 * Posts each body once, in order, from connections that each wait for an answer before they send again. It speaks HTTP
 * itself, since an ordinary client would take more of the machine's time than the server under measurement. With a
 * `pace`, a request's wait counts from when it was due, so a pause shows in every request that it holds up.
 */
export async function exchange(
  address: string,
  bodies: readonly string[],
  connections: number,
  pace?: number,
): Promise<Exchange> {
  const { host, hostname, port } = new URL(address);
  const requests = bodies.map((body) => requestOf(host, body)).entries();
  const start = performance.now();
  const waits: number[] = [];
  let refusals = 0;

  async function converse(): Promise<void> {
    const socket = connect({ host: hostname, port: Number(port), noDelay: true }).setEncoding('latin1');
    let [response, dueAt] = ['', 0];
    const sendNext = (): void => {
      const next = requests.next();
      if (next.done) return void socket.end();
      const [[index, request], now] = [next.value, performance.now()];
      [response, dueAt] = ['', pace === undefined ? now : start + (1000 * index) / pace];
      if (dueAt > now) setTimeout(() => socket.write(request), dueAt - now);
      else socket.write(request);
    };
    socket.on('connect', sendNext).on('data', (chunk: string) => {
      if (!isWhole((response += chunk))) return;
      if (!response.startsWith('HTTP/1.1 200')) return void socket.destroy(new Error(response));
      waits.push(performance.now() - dueAt);
      refusals += response.split(REFUSAL).length - 1;
      sendNext();
    });
    await once(socket, 'close');
  }

  const seconds = await secondsUntil(() => Promise.all(Array.from({ length: connections }, converse)));
  if (waits.length < bodies.length) throw new Error(`Only ${waits.length} of ${bodies.length} requests were answered`);
  waits.sort((a, b) => a - b);
  const [p50 = NaN, p99 = NaN] = [0.5, 0.99].map((share) => waits[Math.floor(share * waits.length)]);
  return { seconds, p50, p99, refusals };
}
