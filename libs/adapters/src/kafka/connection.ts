import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Admin, Kafka } from 'kafkajs';
import { type KafkaSettings, kafkaAt } from './client';

interface Client {
  connect(): Promise<void>;
  disconnect(): Promise<void>;
}

/** One of kafkajs's clients, connected. */
export interface Connection<Of> {
  client: Of;
  /** It never rejects, and does not wait long for a node that is frozen. */
  close: () => Promise<void>;
}

/** How long one server may keep a new connection waiting before the next is tried as well. */
const HEAD_START_MS = 1000;
const TIME_TO_CLOSE_MS = 1000;

async function closeWithin(client: Client, sockets: AbortController): Promise<void> {
  const cutOff = setTimeout(() => sockets.abort(), TIME_TO_CLOSE_MS);
  await client.disconnect().catch(() => undefined);
  clearTimeout(cutOff);
  sockets.abort();
}

/**
 * Connects through whichever of Kafka's servers answers. Left alone, kafkajs always starts at the first in its list, and
 * stays there if that node is frozen: it still accepts connections, and answers nothing.
 */
export class Servers {
  /** The one that answered last comes first. */
  private order: readonly string[];

  constructor(readonly settings: KafkaSettings) {
    this.order = settings.servers;
  }

  /** Rejects with the first server's error if all fail. */
  async connect<Of extends Client>(make: (kafka: Kafka) => Of): Promise<Connection<Of>> {
    const attempts = this.order.map((server) => ({ server, sockets: new AbortController() }));
    let turn: Promise<unknown> = Promise.resolve();
    const outcomes = attempts.map(({ server, sockets }) => {
      const { signal } = sockets;
      setMaxListeners(0, signal);
      const started = turn.then(() => signal.throwIfAborted());
      const outcome = started.then(async () => {
        const client = make(kafkaAt(server, this.settings, signal));
        await client.connect();
        return { server, sockets, client };
      });
      const failed = new Promise((resolve) => void outcome.catch(resolve));
      turn = Promise.race([failed, started.then(() => sleep(HEAD_START_MS, undefined, { ref: false }))]).catch(
        () => undefined,
      );
      return outcome;
    });
    const winner = await Promise.any(outcomes).catch((error: AggregateError) => ({
      errors: error.errors as unknown[],
    }));
    for (const { sockets } of attempts) if ('errors' in winner || sockets !== winner.sockets) sockets.abort();
    if ('errors' in winner) throw winner.errors[0];
    const { server, sockets, client } = winner;
    const first = this.order.indexOf(server);
    this.order = [...this.order.slice(first), ...this.order.slice(0, first)];
    return { client, close: () => closeWithin(client, sockets) };
  }

  async withAdmin<Result>(work: (admin: Admin) => Promise<Result>): Promise<Result> {
    const { client, close } = await this.connect((kafka) => kafka.admin());
    return work(client).finally(close);
  }
}
