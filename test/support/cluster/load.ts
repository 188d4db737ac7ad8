import { hash, randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { addDays, type JalaliDate, WEEKDAYS } from '@payapay/kernel';
import { eventually } from '../processes';
import { Clients } from './clients';
import type { Cluster } from './cluster';
import { LONGEST_WAIT_MS } from './service-process';

/** The two accounts that trade with each other. */
export const TRADERS = [
  { account: 'A', broker: 'K1' },
  { account: 'B', broker: 'K2' },
] as const;

/** A sender starts a request at most this often, so five of them send up to 15 commands a second. */
const PACE_MS = 400;
const PRODUCT = {
  ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10, band: '0.05' },
  sessions: [{ days: WEEKDAYS, open: '10:00', close: '15:00' }],
  margin: { method: 'fixed', amount: 1000 },
};

/**
 * Five keys that keep a market busy. Two of each broker send its trader's orders. The operator's sends deposits to
 * SAVER, which never trades, so its balance can be checked. Nothing but its idempotency key keeps a deposit from doubling.
 */
export class Load {
  readonly clients: Clients;
  /** What SAVER has been told that it has. */
  saved = 0n;
  private readonly desks = [...TRADERS, ...TRADERS].map((trader) => ({ ...trader, key: randomUUID() }));
  private serial = 0;
  private daysPassed = 0;
  private senders: Promise<void>[] = [];
  private sending = false;
  private failure?: Error;

  private constructor(
    private readonly cluster: Cluster,
    private readonly firstDay: JalaliDate,
  ) {
    this.clients = new Clients([cluster.url]);
  }

  /** Lists the contract, opens the accounts and issues the keys. A simulated clock is left in the first session. */
  static async prepare(cluster: Cluster, firstDay: JalaliDate): Promise<Load> {
    const load = new Load(cluster, firstDay);
    const simulated = cluster.clock === 'simulated';
    await load.operate([
      { ...PRODUCT, ...(simulated && { at: `${firstDay} 08:00` }) },
      { type: 'ListContract', symbol: 'F1', product: 'F', firstDay, lastDay: addDays(firstDay, 3000), basePrice: 1000 },
      ...TRADERS.flatMap(({ account, broker }) => [
        { type: 'RegisterBroker', broker },
        { type: 'OpenAccount', account, broker },
        { type: 'Deposit', account, amount: 1_000_000_000 },
      ]),
      { type: 'OpenAccount', account: 'SAVER', broker: 'K1' },
      ...load.desks.map(({ broker, key }, index) => {
        return { type: 'IssueKey', name: `desk-${index + 1}`, role: 'broker', broker, hash: hash('sha256', key) };
      }),
      ...(simulated ? [{ type: 'AdvanceClock', at: `${firstDay} 11:00` }] : []),
    ]);
    return load;
  }

  start(): void {
    this.sending = true;
    const tasks = [() => this.save(), ...this.desks.map((desk) => () => this.trade(desk))];
    this.senders = tasks.map((task, index) =>
      sleep((index * PACE_MS) / tasks.length)
        .then(() => this.keepDoing(task))
        .catch((error: Error) => void (this.failure ??= error)),
    );
  }

  /** Waits for more answers than there can be requests in flight, so for some that were sent after this call. */
  async underWay(): Promise<void> {
    const { acknowledged } = this.clients;
    const enough = acknowledged.length + this.senders.length + 2;
    await eventually(() => {
      if (this.failure || acknowledged.length >= enough) return;
      const logs = this.cluster.processes.map(({ name, output }) => `${name}: ${output.slice(-1500)}`);
      throw new Error(`The market is stuck after ${acknowledged.length} answers\n${logs.join('\n')}`);
    }, LONGEST_WAIT_MS);
    if (this.failure) throw this.failure;
  }

  /** Moves a simulated clock through a day end, into the next session. */
  async endDay(): Promise<void> {
    await this.operate([{ type: 'AdvanceClock', at: `${addDays(this.firstDay, this.daysPassed + 1)} 11:00` }]);
    this.daysPassed += 1;
  }

  /** Sends nothing new, and waits for the answers to what has been sent. */
  async finish(): Promise<void> {
    this.sending = false;
    await Promise.all(this.senders);
    if (this.failure) throw this.failure;
  }

  /** Stops without waiting for answers. */
  async abandon(): Promise<void> {
    this.clients.abandon();
    await this.finish().catch(() => undefined);
  }

  private async operate(commands: object[]): Promise<void> {
    const replies = await this.clients.send(this.cluster.operatorKey, commands);
    const refused = replies.find(({ accepted }) => !accepted);
    if (refused) throw new Error(`The operator was refused: ${JSON.stringify(refused)}`);
  }

  private async keepDoing(task: () => Promise<void>): Promise<void> {
    while (this.sending) await Promise.all([task(), sleep(PACE_MS)]);
  }

  private async save(): Promise<void> {
    const amount = ++this.serial;
    await this.operate([{ type: 'Deposit', account: 'SAVER', amount }]);
    this.saved += BigInt(amount);
  }

  /** The traders change sides each day, which keeps their positions small. */
  private async trade({ account, key }: { account: string; key: string }): Promise<void> {
    const side = (account === 'A') === (this.daysPassed % 2 === 0) ? 'buy' : 'sell';
    const serial = ++this.serial;
    const terms = { symbol: 'F1', side, quantity: 1, price: 1000 + 10 * (serial % 3) };
    const order = { type: 'PlaceOrder', order: `order-${serial}`, account, ...terms };
    // Some requests have a second command, so that a fault can fall between the two.
    await this.clients.send(key, serial % 4 === 0 ? [order, { ...order, order: `second-${serial}` }] : [order]);
  }
}
