import { join } from 'node:path';
import { StandInProcess } from '../eventstore';
import { KafkaServer } from '../kafka';

export interface BackboneOptions {
  /** Kafka's users on the brokers' listener. */
  users?: readonly string[];
}

/** What markets run on: a real Kafka, and EventStoreDB's stand-in or the server at `EVENTSTORE_URL`. */
export class Backbone {
  private constructor(
    readonly kafka: KafkaServer,
    /** It runs even beside a real server, for the tests that make the store fail. */
    readonly standIn: StandInProcess,
  ) {}

  static async start(folder: string, { users }: BackboneOptions = {}): Promise<Backbone> {
    const standIn = await StandInProcess.start(join(folder, 'eventstore'));
    try {
      return new Backbone(await KafkaServer.start(join(folder, 'kafka'), users), standIn);
    } catch (error) {
      await standIn.goDown();
      throw error;
    }
  }

  get storeUrl(): string {
    return process.env.EVENTSTORE_URL || this.standIn.url;
  }

  async stop(): Promise<void> {
    await Promise.all([this.kafka.goDown(), this.standIn.goDown()]);
  }
}
