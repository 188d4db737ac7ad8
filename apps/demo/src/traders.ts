import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { AccountView, ContractView } from '@payapay/api';
import { Declined, isDayEndHeld, Sequencer } from '@payapay/apps/gateway';
import { Market } from '@payapay/apps/gateway/http';
import {
  type AccountId,
  addDays,
  type ContractId,
  dateOf,
  type Moment,
  type OrderId,
  type Price,
  SECOND,
  startOf,
} from '@payapay/kernel';
import type { Caller, Command, Side, Wire } from '@payapay/messages';
import type { Server } from '@payapay/operations';
import { sessionOn } from '@payapay/reference';
import { Host, isLive } from '@payapay/runtime';

const CALLER: Caller = { name: 'demo-traders', role: 'operator' };
const MAKER = 'gamma-maker';
const TAKERS = ['beta-fund', 'gamma-trader', 'alpha-saver', 'beta-refinery', 'alpha-maker'];
/** The clock stays within this product's sessions, so that it can be traded whenever a user tries. */
const GOLD = 'GB';
/** The traders retire here, while the gold future and the options still trade. That bounds the log. */
const LAST_MOMENT = startOf('1402/09/14');

/** How far each turn moves the simulated clock. */
const TURN = 20 * SECOND;
const LEVELS = 6n;
const LEAST_FUNDS = 30_000_000n;
const TOP_UP = 100_000_000n;

const oneOf = <Item>(items: readonly Item[]): Item | undefined => items[randomInt(items.length || 1)];

/** A second at first, and a second more with every 2,000 turns, so that a forgotten demo writes ever less. */
const pauseAfter = (turns: number): number => SECOND * (1 + turns / 2000);

/** Keeps the demo alive: a market maker quotes the futures around a wandering price, and others trade with it. */
export class Traders {
  private readonly sequencer: Sequencer;
  private readonly market: Market;
  private readonly host: Host;
  private readonly middles = new Map<ContractId, Price>();
  private orders = 0;

  constructor(server: Server) {
    [this.sequencer, this.market, this.host] = [server.get(Sequencer), server.get(Market), server.get(Host)];
  }

  /** Until the traders retire or the market stops. It never keeps the process alive. */
  async run(): Promise<void> {
    for (let turns = 0; isLive(this.host.status.current); turns++) {
      try {
        if (!(await this.turn())) return;
      } catch (error) {
        if (!(error instanceof Declined) && isLive(this.host.status.current)) throw error;
      }
      await sleep(pauseAfter(turns), undefined, { ref: false });
    }
  }

  /** False once they have retired. After the close, they wait while the operator holds the day end. */
  async turn(): Promise<boolean> {
    const at = this.nextMoment();
    if (at === undefined) return false;
    const newDay = dateOf(at) !== dateOf(this.sequencer.now);
    // The night would carry the clock past the last moment to which a day end can be held.
    if (newDay && isDayEndHeld(this.sequencer.state.reference, this.sequencer.now)) return true;
    if (newDay) await this.send([{ type: 'AdvanceClock' }], at);
    const symbols = this.sequencer.state.reference.live.map(({ symbol }) => symbol);
    const futures = (await this.market.ask('matching', 'contracts', { symbols })).filter(
      ({ right, phase, halted }) => right === undefined && phase === 'continuous' && !halted,
    );
    const [maker, taker, chosen] = [await this.account(MAKER), await this.account(oneOf(TAKERS)), oneOf(futures)];
    if (!maker || !taker) return false;
    const commands = [maker, taker].flatMap(topUp);
    for (const contract of futures) if (newDay || contract === chosen) commands.push(...this.quotes(maker, contract));
    if (chosen) commands.push(...this.take(taker, chosen));
    await this.send(commands.length > 0 ? commands : [{ type: 'AdvanceClock' }], at);
    return true;
  }

  /** Nights and holidays are skipped. */
  private nextMoment(): Moment | undefined {
    const { reference } = this.sequencer.state;
    const [gold, wanted] = [reference.products.get(GOLD), this.sequencer.now + TURN];
    for (let date = dateOf(wanted); gold && startOf(date) < LAST_MOMENT; date = addDays(date, 1)) {
      const session = sessionOn(reference, gold, date);
      if (session && wanted < session.close) return Math.max(wanted, session.open);
    }
    return undefined;
  }

  /** Now and then the middle moves by a step, within the limits. Only the quotes that this changes are sent. */
  private quotes(maker: Wire<AccountView>, contract: Wire<ContractView>): Command[] {
    const { symbol, limits, lastPrice, reference } = contract;
    const [price, step] = [lastPrice ?? reference, stepOf(contract)];
    if (price === undefined) return [];
    let middle = ((this.middles.get(symbol) ?? BigInt(price)) / step + BigInt(oneOf([-1, 0, 0, 0, 1]) ?? 0)) * step;
    while (limits && middle - 2n * step < BigInt(limits.lower)) middle += step;
    while (limits && middle + 2n * step > BigInt(limits.upper)) middle -= step;
    this.middles.set(symbol, middle);

    const wanted = new Map<string, [Side, Price]>();
    for (let level = 1n; level <= LEVELS; level++) {
      for (const [side, at] of [
        ['buy', middle - level * step],
        ['sell', middle + level * step],
      ] as const) {
        if (!limits || (at >= BigInt(limits.lower) && at <= BigInt(limits.upper)))
          wanted.set(`${side} ${at}`, [side, at]);
      }
    }
    const stale: OrderId[] = [];
    for (const open of maker.orders.filter((each) => each.symbol === symbol)) {
      const quote = `${open.side} ${open.price}`;
      if (!wanted.has(quote)) stale.push(open.order);
      wanted.delete(quote);
    }
    return [
      ...stale.map((order): Command => ({ type: 'CancelOrder', order })),
      ...[...wanted.values()].map(([side, at]): Command => ({
        ...this.order(MAKER, symbol, side, randomInt(5, 26)),
        price: at,
        validity: contract.product === GOLD ? 'gtc' : 'day',
      })),
    ];
  }

  /** The larger its position, the likelier an account is to trade against it. */
  private take({ account, positions }: Wire<AccountView>, contract: Wire<ContractView>): Command[] {
    const { symbol } = contract;
    const middle = this.middles.get(symbol);
    if (middle === undefined) return [];
    const held = Number(positions.find((each) => each.symbol === symbol)?.position ?? 0);
    const side = randomInt(-40, 41) > held ? 'buy' : 'sell';
    const price = middle + (side === 'buy' ? 1n : -1n) * stepOf(contract);
    return [{ ...this.order(account, symbol, side, randomInt(1, 5)), price }];
  }

  private order(account: AccountId, symbol: ContractId, side: Side, quantity: number): Command<'PlaceOrder'> {
    const order = `sim-${this.host.head.number}-${this.orders++ % 100}`;
    return { type: 'PlaceOrder', order, account, symbol, side, quantity: BigInt(quantity) };
  }

  private account(account = ''): Promise<Wire<AccountView> | undefined> {
    return this.market.ask('margin', 'account', { account });
  }

  /** A refusal is as much a part of the demo as a trade. */
  private async send(commands: Command[], at: Moment): Promise<void> {
    await this.sequencer.submit(commands.map((command) => ({ command, caller: CALLER, at })));
  }
}

/** About a two-thousandth of the price, in whole ticks. */
const stepOf = ({ tick, reference = '0' }: Wire<ContractView>): Price =>
  (BigInt(reference) / 2000n / BigInt(tick) + 1n) * BigInt(tick);

const topUp = ({ account, usable, exposure }: Wire<AccountView>): Command[] =>
  BigInt(usable) - BigInt(exposure) < LEAST_FUNDS ? [{ type: 'Deposit', account, amount: TOP_UP }] : [];
