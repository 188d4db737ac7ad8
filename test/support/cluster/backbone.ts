import { join } from 'node:path';
import type { StoreAddress } from '@payapay/adapters/stores';
import { StandInProcess } from '../eventstore';
import { KafkaCluster, type KafkaOptions } from '../kafka';
import { PostgresServer } from '../postgres';

/** `eventstore` is the server at `EVENTSTORE_URL` if that is set, and else the stand-in. */
export type StoreKind = 'postgres' | 'eventstore' | 'standIn';

/** What markets run on: real Kafka nodes, a real PostgreSQL, and EventStoreDB's stand-in. */
export class Backbone {
  private constructor(
    readonly kafka: KafkaCluster,
    readonly postgres: PostgresServer,
    /** It runs even beside a real server, for the tests that make the store fail. */
    readonly standIn: StandInProcess,
  ) {}

  static async start(folder: string, kafka: KafkaOptions = {}): Promise<Backbone> {
    const postgres = await PostgresServer.start();
    let standIn: StandInProcess | undefined;
    try {
      standIn = await StandInProcess.start(join(folder, 'eventstore'));
      return new Backbone(await KafkaCluster.start(join(folder, 'kafka'), kafka), postgres, standIn);
    } catch (error) {
      await Promise.all([postgres.stop(), standIn?.goDown()]);
      throw error;
    }
  }

  addressOf(store: StoreKind): StoreAddress {
    if (store === 'postgres') return { postgres: this.postgres.url };
    return { eventstore: (store === 'eventstore' && process.env.EVENTSTORE_URL) || this.standIn.url };
  }

  async stop(): Promise<void> {
    await Promise.all([this.kafka.stop(), this.postgres.stop(), this.standIn.goDown()]);
  }
}
