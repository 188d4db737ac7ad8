import { MemoryIndex, MemoryLog } from '@payapay/adapters/memory';
import type { Submission } from '@payapay/apps/gateway';
import { OPERATOR, startEmbedded } from '@payapay/apps/payapay';
import { momentOn } from '@payapay/kernel';
import type { Command, Side } from '@payapay/messages';
import type { Follower } from '@payapay/runtime';
import { Dice } from '@payapay/testing/market';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { dateOfDay, listingOf, PRODUCT, SAFEGUARDS } from '../support/market';

interface Size {
  contracts: number;
  resting: number;
}

const [OWN, OTHERS] = ['own', 1000];
const [WARM_UP, TIMED] = [30_000, 120_000];

/** Takes every entry and keeps none, so that the log's own size plays no part. */
class Sink extends MemoryLog {
  override append(): Promise<void> {
    return Promise.resolve();
  }
}

const noRefusals: Follower = {
  name: 'refusals',
  restore: () => Promise.resolve(undefined),
  reset() {},
  follow(entries) {
    for (const { events } of entries) {
      const [first] = events;
      if (first?.type === 'Refused' || first?.type === 'CommandRefused') throw new Error(first.message);
    }
  },
};

class Orders {
  private readonly dice = new Dice(1);
  private count = 0;

  constructor(private readonly size: Size) {}

  *setUp(): Generator<Command> {
    const limits = { natural: { contracts: 10n ** 9n }, market: { contracts: 10n ** 12n } };
    yield* SAFEGUARDS;
    yield { type: 'DefineProduct', ...PRODUCT, band: '0.2', limits };
    for (let n = 0; n < this.size.contracts; n++) {
      yield { type: 'ListContract', ...listingOf({ symbol: `F${n}`, basePrice: 1000, commands: [] }, 0) };
    }
    yield { type: 'RegisterBroker', broker: 'K' };
    for (const account of [OWN, ...Array.from({ length: OTHERS }, (_, n) => `A${n}`)]) {
      yield { type: 'OpenAccount', account, broker: 'K' };
      yield { type: 'Deposit', account, amount: 10n ** 15n };
    }
    for (let n = 0; n < this.size.resting; n++) yield this.resting(n % 10 === 0 ? OWN : this.other());
  }

  /** The one account places an order and cancels it, and then trades with an order of another's. */
  *trading(commands: number): Generator<Command> {
    for (let n = 0; n < commands; n += 4) {
      const resting = this.resting(OWN);
      yield* [resting, { type: 'CancelOrder', order: resting.order }];
      const [symbol, buys] = [this.symbol(), this.dice.chance(50)];
      yield this.order(this.other(), symbol, buys ? 'sell' : 'buy', 1000);
      yield this.order(OWN, symbol, buys ? 'buy' : 'sell', 1000);
    }
  }

  private resting(account: string): Command<'PlaceOrder'> {
    const away = this.dice.between(1, 50);
    return this.dice.chance(50)
      ? this.order(account, this.symbol(), 'buy', 1000 - away)
      : this.order(account, this.symbol(), 'sell', 1000 + away);
  }

  private order(account: string, symbol: string, side: Side, price: number): Command<'PlaceOrder'> {
    return { type: 'PlaceOrder', order: `${++this.count}`, account, symbol, side, quantity: 2n, price: BigInt(price) };
  }

  private symbol(): string {
    return `F${this.dice.between(0, this.size.contracts - 1)}`;
  }

  private other(): string {
    return `A${this.dice.between(0, OTHERS - 1)}`;
  }
}

const trial = (name: string, size: Size): Trial => ({
  name,
  async run() {
    const ports = { log: new Sink() };
    const market = await startEmbedded({ ports, sequencer: { index: new MemoryIndex() }, followers: [noRefusals] });
    const orders = new Orders(size);
    let at = momentOn(dateOfDay(0), '10:00');
    const submissions = (commands: Iterable<Command>): Submission[] =>
      Array.from(commands, (command) => ({ command, caller: OPERATOR, at: at++ }));
    market.sequencer.open('simulated');
    await market.sequencer.play(submissions(orders.setUp()));
    await market.sequencer.play(submissions(orders.trading(WARM_UP)));
    const timed = submissions(orders.trading(TIMED));
    const seconds = await secondsUntil(() => market.sequencer.play(timed));
    await market.host.durable();
    await market.stop();
    return { value: (1e6 * seconds) / TIMED };
  },
});

export const bigMarketLine: Line = {
  name: 'big-market',
  describe: () => "one account's orders, cancels and trades, through every service and hashed, but with no disk",
  unit: 'microseconds a command',
  subject: trial('1,000 contracts, 100,000 resting, 10,000 its own', { contracts: 1000, resting: 100_000 }),
  baseline: trial('1 contract, 100 resting, 10 its own', { contracts: 1, resting: 100 }),
  target: { atMost: 1.25 },
};
