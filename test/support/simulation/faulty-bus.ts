import type { Bus, Subscription } from '@payapay/runtime';
import { type Life, never } from './life';
import { Injected } from './world';

export interface Listener {
  life: Life;
  receive(messages: string[]): void;
}

/** A process's connection to the log's topic. Each listener has its own luck, so delays also reorder. */
export class FaultyBus implements Bus {
  constructor(
    private readonly listeners: Set<Listener>,
    private readonly life: Life,
  ) {}

  async publish(_topic: string, messages: readonly string[]): Promise<void> {
    const { life } = this;
    if (!life.alive) return never();
    const fails = life.world.strikes('publish fails');
    if (!fails) for (const listener of this.listeners) this.carry(messages, listener);
    life.survives('crash after publishing');
    await life.wait(life.world.hop());
    if (fails) throw new Injected('The bus is down');
  }

  async subscribe(_topic: string, _from: unknown, receive: (messages: string[]) => void): Promise<Subscription> {
    const { life, listeners } = this;
    await life.wait(life.world.hop());
    if (life.world.strikes('subscription refused')) throw new Injected('The bus is down');
    const listener = { life, receive };
    listeners.add(listener);
    return { close: () => Promise.resolve(void listeners.delete(listener)) };
  }

  last(): Promise<string | undefined> {
    return Promise.reject(new Error("Nothing asks for the last message of the log's topic"));
  }

  close(): Promise<void> {
    return Promise.resolve();
  }

  private carry(messages: readonly string[], listener: Listener): void {
    const { life } = listener;
    const { world } = life;
    if (!life.alive) return void this.listeners.delete(listener);
    const deliver = (delay: number, batch: string[]): unknown =>
      life.after(delay, () => life.survives('crash on hearing the bus') && listener.receive(batch));
    const prompt: string[] = [];
    for (const message of messages) {
      if (world.strikes('message dropped')) continue;
      if (world.strikes('message delayed')) deliver(world.age(), [message]);
      else prompt.push(message);
      if (world.strikes('message repeated')) deliver(world.dice.pick([world.hop(), world.age()]), [message]);
    }
    if (prompt.length > 0) deliver(world.hop(), prompt);
  }
}
