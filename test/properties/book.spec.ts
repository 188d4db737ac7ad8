import { matchingRules } from '@payapay/apps/matching';
import { readCommand } from '@payapay/input';
import { completeTerms } from '@payapay/rulebooks';
import { Dice } from '@payapay/testing/market';
import { Specification } from '@payapay/testing/specification';
import { listing, product, SUNDAY } from '../gateway/small-market';
import { describeEvent, PlainBook } from './plain-book';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 20) }, (_, seed) => seed);
const big = (number?: number) => (number === undefined ? undefined : BigInt(number));

/** Gives both books the same orders, of the kinds that margin would pass. The reference is 1,000 and the tick 10. */
class Pair {
  readonly plain = new PlainBook(10, 1000, [950, 1050]);
  readonly events: string[] = [];
  private readonly fast = new Specification(matchingRules).at(`${SUNDAY} 09:30`);
  private minute = 0;
  private placed = 0;

  constructor(private readonly dice: Dice) {
    this.fast.given({ type: 'ProductDefined', terms: completeTerms(readCommand(product()).command) });
    this.tell({ ...readCommand(listing()).command, type: 'ContractListed' });
  }

  step() {
    this.dice.weighted([
      [60, () => this.place()],
      [18, () => this.amend()],
      [10, () => this.cancel()],
      [4, () => this.setBand()],
      [this.plain.continuous ? 3 : 8, () => this.changePhase()],
    ])();
  }

  private tell(request: object) {
    this.events.push(...this.fast.when(request).flatMap(describeEvent));
  }

  private price() {
    return this.dice.between(this.plain.limits[0] / 10, this.plain.limits[1] / 10) * 10;
  }

  private place() {
    const { dice, plain } = this;
    const [id, account, side] = [`o${++this.placed}`, dice.pick([...'ABCDEFG']), dice.pick(['buy', 'sell'] as const)];
    const price = plain.continuous && dice.chance(8) ? undefined : this.price();
    const validity = plain.continuous && dice.chance(20) ? dice.pick(['ioc', 'fok']) : undefined;
    const [quantity, stopPrice] = [dice.between(1, 6), dice.chance(20) ? this.price() : undefined];
    plain.place({ id, account, side, quantity, price, stopPrice, validity });
    this.tell({
      ...{ type: 'OrderFunded', order: id, account, symbol: 'F1', side, validity },
      ...{ quantity: big(quantity), price: big(price), stopPrice: big(stopPrice) },
    });
  }

  private amend() {
    const { dice, plain } = this;
    const order = dice.pick(plain.orders);
    if (!order) return;
    const quantity = dice.chance(60) ? dice.between(0, 8) : order.quantity;
    const price = order.price !== undefined && dice.chance(50) ? this.price() : order.price;
    if (quantity > order.quantity && !plain.within(price)) return;
    this.tell({
      ...{ type: 'AmendmentFunded', order: order.id },
      ...{ quantity: big(quantity), price: big(price), filled: big(order.filled) },
    });
    plain.amend(order, quantity, price);
  }

  private cancel() {
    const order = this.dice.pick(this.plain.orders);
    if (!order) return;
    this.plain.end(order, 'requested');
    this.tell({ type: 'CancelPassed', order: order.id });
  }

  private setBand() {
    const percent = this.dice.between(1, 8);
    this.plain.setLimits([1000 - 10 * percent, 1000 + 10 * percent]);
    this.tell({ type: 'SetBand', symbol: 'F1', band: `0.0${percent}` });
  }

  /** A halt and a resumption start a call of one minute, and the next minute ends it. */
  private changePhase() {
    if (this.plain.continuous) {
      this.plain.continuous = false;
      this.tell({ type: 'Halt', symbol: 'F1' });
      this.tell({ type: 'Resume', symbol: 'F1', callMinutes: 1 });
    } else {
      this.plain.auction();
      this.fast.at(`10:${`${this.minute++}`.padStart(2, '0')}`);
      this.tell({ type: 'MovePhases' });
    }
  }
}

const seen: string[] = [];

it.each(SEEDS)('T4 to T10: the book gives the same events as a plain one, auctions too, seed %i', (seed) => {
  const pair = new Pair(new Dice(seed));
  for (let step = 0; step < 600; step++) pair.step();
  expect(pair.events).toEqual(pair.plain.events);
  seen.push(...pair.events);
});

it('the orders meet every ending, and are triggered, parked and taken in', () => {
  const wanted = ['selfTrade', 'unmatched', 'amendedAway', 'outsideLimits', 'StopEntered', 'OrderUnparked', 'buys'];
  expect(wanted.filter((word) => !seen.some((event) => event.includes(word)))).toEqual([]);
});
