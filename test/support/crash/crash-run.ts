import { deepStrictEqual, strictEqual } from 'node:assert';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SqliteLog } from '@payapay/adapters/sqlite';
import type { Reply } from '@payapay/api';
import type { ClockKind } from '@payapay/messages';
import { Payapay, payapay } from '../api/command-line';
import { Dice } from '../market/dice';
import { ACCOUNTS, type Fields, morningOf, OPENING, someCommands } from './load';
import { type Acknowledged, reckon } from './reckoning';

export interface CrashPlan {
  /** It must hold no market yet. */
  folder: string;
  clock: ClockKind;
  kills: number;
  /** Fixes the commands and the delays. Where a kill lands is up to the machine. */
  seed: number;
  onKill?(): void;
}

export interface CrashTally {
  kills: number;
  /** Kills that came while the request for a day end had no answer. */
  inDayEnds: number;
  commands: number;
  /** Requests that a kill cut short, and that were sent again. */
  retries: number;
  dayEnds: number;
  trades: number;
}

const SENDERS = 4;

/** Loads `payapay serve`, kills it again and again, and has each sender repeat its request until it is answered. */
export class CrashRun {
  readonly acknowledged: Acknowledged[] = [];
  private readonly dice: Dice;
  private readonly tally = { inDayEnds: 0, retries: 0 };
  private key = '';
  private server?: Payapay;
  private address: Promise<string> = Promise.resolve('');
  private latest?: { name: string; commands: Fields[]; replies: Reply[] };
  private day = 0;
  private loading = true;

  constructor(private readonly plan: CrashPlan) {
    this.dice = new Dice(plan.seed);
  }

  async run(): Promise<CrashTally> {
    const { folder, kills } = this.plan;
    this.key = (await payapay(['init', '--data', folder])).stdout.trim();
    this.address = this.serve();
    try {
      await this.send('opening', [...OPENING, morningOf(0)]);
      const senders = Array.from({ length: SENDERS }, (_, sender) => this.keepSending(sender));
      await Promise.all([...senders, this.keepKilling()]);
      const balances = await this.balances();
      strictEqual((await this.server?.stop())?.status, 0, 'SIGTERM did not end it with status 0');
      const log = new SqliteLog(join(folder, 'payapay.db'), { readOnly: true });
      const found = await reckon(log, this.acknowledged, balances).finally(() => log.close());
      return { kills, commands: this.acknowledged.length, ...this.tally, ...found };
    } finally {
      this.loading = false;
      await this.address.catch(() => undefined);
      await this.server?.stop('SIGKILL');
    }
  }

  private async serve(): Promise<string> {
    const { folder, clock } = this.plan;
    await this.server?.stop('SIGKILL');
    const settings = { PAYAPAY_GRACE_SECONDS: '3600' };
    this.server = new Payapay(['serve', '--data', folder, '--port', '0', '--clock', clock], settings);
    return this.server.address();
  }

  private async keepSending(sender: number): Promise<void> {
    const dice = new Dice(this.plan.seed * SENDERS + sender);
    for (let request = 0; this.loading; request++) {
      const name = `${sender}.${request}`;
      await this.send(name, someCommands(dice, name));
    }
  }

  private async keepKilling(): Promise<void> {
    const { dice, plan } = this;
    for (let kill = 0; kill < plan.kills && this.loading; kill++) {
      await this.send(`alive.${kill}`, someCommands(dice, `alive.${kill}`));
      await sleep(dice.between(0, 150));
      let ending = plan.clock === 'simulated' && dice.chance(70);
      const dayEnd = ending && this.send(`day.${++this.day}`, [morningOf(this.day)]).finally(() => (ending = false));
      await Promise.race([sleep(dice.between(1, 120)), Promise.resolve(dayEnd).then(() => sleep(dice.between(0, 10)))]);
      if (ending) this.tally.inDayEnds += 1;
      const { latest } = this;
      this.address = this.serve();
      await dayEnd;
      if (latest)
        deepStrictEqual(await this.post(latest.name, latest.commands), latest.replies, 'A repeat got a new answer');
      plan.onKill?.();
    }
    this.loading = false;
  }

  private async send(name: string, fields: Fields[]): Promise<void> {
    const commands = fields.map((command, index) => ({ ...command, reason: `${name}/${index}` }));
    const replies = await this.post(name, commands);
    commands.forEach((command, index) => this.acknowledged.push({ command, reply: replies[index] as Reply }));
    this.latest = { name, commands, replies };
  }

  /** Only a kill excuses a request that has no answer. */
  private async post(name: string, commands: Fields[]): Promise<Reply[]> {
    for (;;) {
      const life = this.address;
      const headers = { authorization: `Bearer ${this.key}`, 'idempotency-key': name };
      const address = await life;
      try {
        const response = await fetch(`${address}/v1/commands`, {
          method: 'POST',
          headers,
          body: JSON.stringify(commands),
        });
        const text = await response.text();
        strictEqual(response.status, 200, text);
        return JSON.parse(text) as Reply[];
      } catch (error) {
        if (life === this.address || (error as Error).name === 'AssertionError') throw error;
        this.tally.retries += 1;
      }
    }
  }

  private async balances(): Promise<bigint> {
    const [address, headers] = [await this.address, { authorization: `Bearer ${this.key}` }];
    let sum = 0n;
    for (const account of ACCOUNTS) {
      const response = await fetch(`${address}/v1/accounts/${account}`, { headers });
      sum += BigInt(((await response.json()) as { balance: string }).balance);
    }
    return sum;
  }
}
