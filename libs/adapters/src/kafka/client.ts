import { createRequire } from 'node:module';
import type { ConnectionOptions } from 'node:tls';
import { type Admin, Kafka, logLevel, type SASLOptions } from 'kafkajs';
import type { Diagnostics } from '@payapay/runtime';

export interface KafkaSettings {
  /** Kafka's servers, each as `HOST:PORT`. */
  servers: readonly string[];
  clientId?: string;
  /** `true` trusts the system's authorities. Options give one of your own (`ca`) or a client's `cert` and `key`. */
  tls?: boolean | ConnectionOptions;
  sasl?: { mechanism: 'plain' | 'scram-sha-256' | 'scram-sha-512'; username: string; password: string };
  /** Of the topics made on demand. The server's `default.replication.factor` unless given. */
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

/** A client that gives up soon: its callers retry, on new connections. */
export const kafkaOf = ({ servers, clientId = 'payapay', tls = false, sasl }: KafkaSettings): Kafka =>
  new Kafka({
    brokers: [...servers],
    clientId,
    ssl: tls,
    sasl: sasl as SASLOptions | undefined,
    connectionTimeout: 10_000,
    requestTimeout: 15_000,
    retry: { retries: 2, initialRetryTime: 50 },
    logLevel: logLevel.NOTHING,
  });

export const disconnect = (client: { disconnect(): Promise<void> }): Promise<void> =>
  client.disconnect().catch(() => undefined);

export async function withAdmin<Result>(kafka: Kafka, work: (admin: Admin) => Promise<Result>): Promise<Result> {
  const admin = kafka.admin();
  try {
    await admin.connect();
    return await work(admin);
  } finally {
    await disconnect(admin);
  }
}

/** The name of Kafka's own error behind one of kafkajs's, such as `UNKNOWN_TOPIC_OR_PARTITION`. */
export function faultOf(error: unknown): string | undefined {
  const { type, cause } = error as { type?: string; cause?: unknown };
  return type ?? (cause ? faultOf(cause) : undefined);
}
