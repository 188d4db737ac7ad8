import { setTimeout as sleep } from 'node:timers/promises';
import type { Reply } from '@payapay/api';
import { addDays, type JalaliDate } from '@payapay/kernel';
import { eventually } from '../processes';
import type { Cluster } from './cluster';
import { LONGEST_WAIT_MS } from './service-process';

/** A request that a gateway has answered. */
export interface Acknowledged {
  key: string;
  commands: object[];
  replies: Reply[];
}

const SENDERS = 4;
const REQUESTS_A_DAY = 8;
const PATIENCE_MS = 15_000;
const RETRY_MS = 100;
const WORTH_REPEATING = [429, 503];

const BROKER_OF = { A: 'K1', B: 'K2', SAVER: 'K1' };
const PRODUCT = {
  ...{ type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', asset: 'X', size: 10, tick: 10, band: '0.05' },
  sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed', 'thu', 'fri'], open: '10:00', close: '15:00' }],
  margin: { method: 'fixed', amount: 1000 },
};

/**
 * Several clients that keep a market busy, and repeat each request under its key until it is answered. Account A at
 * broker K1 trades with B at K2. SAVER only takes deposits, each of another amount, so its balance can be checked.
 */
export class Load {
  readonly acknowledged: Acknowledged[] = [];
  /** The gateways, which are tried in turn. */
  gateways: string[];
  /** What SAVER has been told that it has. */
  saved = 0n;
  private requests = 0;
  private attempts = 0;
  private daysPassed = 0;
  private senders: Promise<void>[] = [];
  private sending = false;
  private abandoned = false;
  private failure?: Error;

  private constructor(
    private readonly cluster: Cluster,
    private readonly firstDay: JalaliDate,
    private readonly simulated: boolean,
  ) {
    this.gateways = [cluster.url];
  }

  /** Lists the contract and opens the accounts. A simulated clock is then moved on a day every few requests. */
  static async prepare(cluster: Cluster, firstDay: JalaliDate): Promise<Load> {
    const simulated = cluster.clock === 'simulated';
    const load = new Load(cluster, firstDay, simulated);
    const lastDay = addDays(firstDay, 1000);
    const replies = await load.send([
      { ...PRODUCT, ...(simulated && { at: `${firstDay} 08:00` }) },
      { type: 'ListContract', symbol: 'F1', product: 'F', firstDay, lastDay, basePrice: 1000 },
      ...['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })),
      ...Object.entries(BROKER_OF).map(([account, broker]) => ({ type: 'OpenAccount', account, broker })),
      ...['A', 'B'].map((account) => ({ type: 'Deposit', account, amount: 1_000_000_000 })),
    ]);
    if (!replies.every(({ accepted }) => accepted)) throw new Error(`The set-up failed: ${JSON.stringify(replies)}`);
    return load;
  }

  start(): void {
    this.sending = true;
    this.senders = Array.from({ length: SENDERS }, (_, sender) =>
      this.keepSending(sender === 0).catch((error: Error) => void (this.failure ??= error)),
    );
  }

  /** Waits for a few further answers. */
  underWay(): Promise<void> {
    return this.reach(this.acknowledged.length + SENDERS, 0);
  }

  /** Waits for a day's worth of further answers and, on a simulated clock, for a day end that was asked for since. */
  progress(): Promise<void> {
    return this.reach(this.acknowledged.length + REQUESTS_A_DAY, this.simulated ? this.daysPassed + 2 : 0);
  }

  /** Sends nothing new, and waits for the answers to what has been sent. */
  async finish(): Promise<void> {
    this.sending = false;
    await Promise.all(this.senders);
    if (this.failure) throw this.failure;
  }

  /** Stops without waiting for answers. */
  async abandon(): Promise<void> {
    this.abandoned = true;
    await this.finish().catch(() => undefined);
  }

  async send(commands: object[]): Promise<Reply[]> {
    const key = `request-${++this.requests}`;
    while (!this.abandoned) {
      const answer = await this.attempt(key, commands).catch(() => undefined);
      if (answer?.status === 200) {
        const replies = JSON.parse(answer.body) as Reply[];
        this.acknowledged.push({ key, commands, replies });
        return replies;
      }
      if (answer && !WORTH_REPEATING.includes(answer.status)) throw new Error(`${key} was answered ${answer.body}`);
      await sleep(RETRY_MS);
    }
    throw new Error('The load was abandoned');
  }

  private async reach(answers: number, days: number): Promise<void> {
    await eventually(() => {
      if (this.failure || (this.acknowledged.length >= answers && this.daysPassed >= days)) return;
      const logs = this.cluster.processes.map(({ name, output }) => `${name}: ${output.slice(-1500)}`);
      throw new Error(`The market is stuck after ${this.acknowledged.length} answers\n${logs.join('\n')}`);
    }, LONGEST_WAIT_MS);
    if (this.failure) throw this.failure;
  }

  private async attempt(key: string, commands: object[]): Promise<{ status: number; body: string }> {
    const answer = await fetch(`${this.gateways[this.attempts++ % this.gateways.length]}/v1/commands`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${this.cluster.operatorKey}`,
        'content-type': 'application/json',
        'idempotency-key': key,
      },
      body: JSON.stringify(commands),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    return { status: answer.status, body: await answer.text() };
  }

  private async keepSending(movesClock: boolean): Promise<void> {
    for (let turn = 0; this.sending; turn++) {
      if (movesClock && this.simulated && turn % (REQUESTS_A_DAY / SENDERS) === 0) await this.nextDay();
      else await this.trade();
    }
  }

  private async nextDay(): Promise<void> {
    await this.send([{ type: 'AdvanceClock', at: `${addDays(this.firstDay, this.daysPassed)} 11:00` }]);
    this.daysPassed += 1;
  }

  private async trade(): Promise<void> {
    const number = this.requests + 1;
    const [buyer, seller] = number % 2 === 0 ? ['A', 'B'] : ['B', 'A'];
    const order = { type: 'PlaceOrder', symbol: 'F1', quantity: 1, price: 1000 + 10 * (number % 3) };
    const [deposit] = await this.send([
      { type: 'Deposit', account: 'SAVER', amount: number },
      { ...order, order: `buy-${number}`, account: buyer, side: 'buy' },
      { ...order, order: `sell-${number}`, account: seller, side: 'sell' },
    ]);
    if (deposit?.accepted) this.saved += BigInt(number);
  }
}
