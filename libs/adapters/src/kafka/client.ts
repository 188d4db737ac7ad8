import { createRequire } from 'node:module';
import { connect, isIP } from 'node:net';
import { type ConnectionOptions, connect as connectSecurely } from 'node:tls';
import { type ISocketFactory, Kafka, logLevel, type SASLOptions } from 'kafkajs';
import type { Diagnostics } from '@payapay/runtime';

export interface KafkaSettings {
  /** Kafka's servers, each as `HOST:PORT`. */
  servers: readonly string[];
  clientId?: string;
  /** `true` trusts the system's authorities. Options give one of your own (`ca`) or a client's `cert` and `key`. */
  tls?: boolean | ConnectionOptions;
  sasl?: { mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512'; username: string; password: string };
  /** Of the topics made on demand. Unless given it is 3, or as many as there are nodes if those are fewer. */
  replicationFactor?: number;
  diagnostics?: Diagnostics;
}

interface RequestQueue {
  pending: unknown[];
  scheduleCheckPendingRequests: (this: RequestQueue) => void;
}

// Left alone, each kafkajs connection spins a 1 ms timer while it has nothing to send.
const { prototype: queue } = createRequire(__filename)('kafkajs/src/network/requestQueue') as {
  prototype: RequestQueue;
};
const scheduleCheck = queue.scheduleCheckPendingRequests;
queue.scheduleCheckPendingRequests = function () {
  if (this.pending.length > 0) scheduleCheck.call(this);
};

/** kafkajs's own sockets, but for a signal that ends them at once, and with no wait to fill a packet. */
const socketsUntil =
  (signal: AbortSignal, tls: KafkaSettings['tls']): ISocketFactory =>
  ({ host, port, onConnect }) => {
    const address = { host, port, signal };
    const secure = { servername: isIP(host) ? undefined : host, ...(tls === true ? {} : tls) };
    const socket = tls ? connectSecurely({ ...secure, ...address }, onConnect) : connect(address, onConnect);
    return socket.setKeepAlive(true, 60_000).setNoDelay(true);
  };

/** A client that starts at one server, and gives up soon: its callers retry, on new connections. */
export const kafkaAt = (
  server: string,
  { clientId = 'payapay', tls, sasl }: KafkaSettings,
  signal: AbortSignal,
): Kafka =>
  new Kafka({
    brokers: [server],
    clientId,
    socketFactory: socketsUntil(signal, tls),
    sasl: sasl as SASLOptions | undefined,
    connectionTimeout: 10_000,
    requestTimeout: 15_000,
    retry: { retries: 2, initialRetryTime: 50 },
    logLevel: logLevel.NOTHING,
  });

/** The name of Kafka's own error behind one of kafkajs's, such as `UNKNOWN_TOPIC_OR_PARTITION`. */
export function faultOf(error: unknown): string | undefined {
  const { type, cause } = error as { type?: string; cause?: unknown };
  return type ?? (cause ? faultOf(cause) : undefined);
}
