/** T4 to T10 as they read, with no thought for speed: one list of orders, sorted whenever it is looked at. */

type Side = 'buy' | 'sell';

export interface PlainOrder {
  id: string;
  account: string;
  side: Side;
  quantity: number;
  price?: number;
  stopPrice?: number;
  validity?: string;
}

interface Held extends PlainOrder {
  filled: number;
  time: number;
  is: 'resting' | 'waiting' | 'triggered' | 'parked';
}

const left = ({ quantity, filled }: Held) => quantity - filled;
const total = (orders: Held[]) => orders.reduce((sum, order) => sum + left(order), 0);
const accepts = ({ side, price }: Held, at: number) =>
  price === undefined || (side === 'buy' ? at <= price : at >= price);
const neverRests = ({ price, validity }: Held) => price === undefined || validity === 'ioc' || validity === 'fok';

export class PlainBook {
  orders: Held[] = [];
  /** What has happened, as `describeEvent` words it. */
  events: string[] = [];
  continuous = false;
  private triggered: Held[] = [];
  private clock = 0;

  constructor(
    private readonly tick: number,
    private lastPrice: number,
    public limits: [lower: number, upper: number],
  ) {}

  place(terms: PlainOrder) {
    const order: Held = { ...terms, filled: 0, time: ++this.clock, is: terms.stopPrice ? 'waiting' : 'resting' };
    this.orders.push(order);
    if (order.is === 'resting') this.arrive(order);
    this.enterStops();
  }

  amend(order: Held, quantity: number, price: number | undefined) {
    if (quantity <= order.filled) return this.end(order, 'amendedAway');
    const keepsPlace = price === order.price && quantity <= order.quantity;
    Object.assign(order, { quantity, price });
    if (keepsPlace) return;
    order.time = ++this.clock;
    if (order.is === 'parked') this.unpark(order);
    else if (order.is === 'resting') this.arrive(order);
    this.enterStops();
  }

  end(order: Held, why: string) {
    this.events.push(`${order.id} ends with ${left(order)} left: ${why}`);
    this.orders = this.orders.filter((other) => other !== order);
    this.triggered = this.triggered.filter((other) => other !== order);
  }

  setLimits(limits: [number, number]) {
    this.limits = limits;
    for (const order of this.oldest('resting')) if (!this.within(order.price)) this.park(order);
    for (const order of this.oldest('parked')) if (this.within(order.price)) this.unpark(order);
    this.enterStops();
  }

  /** T7, and then continuous trading. */
  auction() {
    const price = this.auctionPrice();
    if (price !== undefined) {
      const best = (side: Side) => this.best(side).find((order) => accepts(order, price));
      while (best('buy') && best('sell')) this.trade(best('buy'), best('sell'), price);
      this.trigger([price]);
    }
    this.continuous = true;
    this.enterStops();
  }

  within(price: number | undefined) {
    return price === undefined || (this.limits[0] <= price && price <= this.limits[1]);
  }

  private auctionPrice() {
    const prices = this.oldest('resting').map(({ price }) => price);
    let candidates = [];
    for (let price = Math.min(...prices); price <= Math.max(...prices); price += this.tick) {
      const wanted = (side: Side) => total(this.best(side).filter((order) => accepts(order, price)));
      const [demand, supply] = [wanted('buy'), wanted('sell')];
      candidates.push({ price, volume: Math.min(demand, supply), surplus: demand - supply });
    }
    const keepLeast = (measure: (candidate) => number) => {
      const least = Math.min(...candidates.map(measure));
      candidates = candidates.filter((candidate) => measure(candidate) === least);
    };
    keepLeast(({ volume }) => -volume);
    if (!candidates[0]?.volume) return undefined;
    keepLeast(({ surplus }) => Math.abs(surplus));
    const ends = [candidates.findLast(({ surplus }) => surplus > 0), candidates.find(({ surplus }) => surplus < 0)];
    if (ends.some(Boolean)) candidates = ends.filter(Boolean);
    keepLeast(({ price }) => Math.abs(price - this.lastPrice));
    return candidates[0].price;
  }

  private oldest(is: Held['is']) {
    return this.orders.filter((order) => order.is === is).sort((a, b) => a.time - b.time);
  }

  private best(side: Side) {
    const sign = side === 'buy' ? -1 : 1;
    return this.oldest('resting')
      .filter((order) => order.side === side)
      .sort((a, b) => sign * (a.price - b.price));
  }

  private arrive(order: Held) {
    if (!this.continuous) return;
    const reached = this.best(order.side === 'buy' ? 'sell' : 'buy').filter(({ price }) => accepts(order, price));
    const own = reached.findIndex(({ account }) => account === order.account);
    const others = own < 0 ? reached : reached.slice(0, own);
    if (order.validity === 'fok' && total(others) < left(order)) return this.end(order, 'unmatched');
    const printed = [];
    for (const resting of others) {
      if (left(order) === 0) break;
      this.trade(order, resting, resting.price);
      printed.push(resting.price);
    }
    if (left(order) > 0 && (own >= 0 || neverRests(order))) this.end(order, own >= 0 ? 'selfTrade' : 'unmatched');
    this.trigger(printed);
  }

  private trade(one: Held, other: Held, price: number) {
    const [buy, sell] = one.side === 'buy' ? [one, other] : [other, one];
    const quantity = Math.min(left(buy), left(sell));
    this.events.push(`${buy.id} buys ${quantity} from ${sell.id} at ${price}`);
    buy.filled += quantity;
    sell.filled += quantity;
    this.lastPrice = price;
    this.orders = this.orders.filter((order) => left(order) > 0);
  }

  private trigger(printed: number[]) {
    for (const stop of this.oldest('waiting')) {
      if (!printed.some((price) => (stop.side === 'buy' ? price >= stop.stopPrice : price <= stop.stopPrice))) continue;
      stop.is = 'triggered';
      this.triggered.push(stop);
      this.events.push(`StopTriggered ${stop.id}`);
    }
  }

  private enterStops() {
    while (this.continuous && this.triggered.length > 0) {
      const stop = Object.assign(this.triggered.shift(), { is: 'resting', time: ++this.clock });
      this.events.push(`StopEntered ${stop.id}`);
      if (this.within(stop.price)) this.arrive(stop);
      else if (neverRests(stop)) this.end(stop, 'outsideLimits');
      else this.park(stop);
    }
  }

  private park(order: Held) {
    order.is = 'parked';
    this.events.push(`OrderParked ${order.id}`);
  }

  private unpark(order: Held) {
    order.is = 'resting';
    this.events.push(`OrderUnparked ${order.id}`);
    this.arrive(order);
  }
}

/** The engine's events in the plain book's words. Those about phases, limits and acceptance have none. */
export function describeEvent(event): string[] {
  const { type, order, buyOrder, sellOrder, quantity, price, unfilled, why } = event;
  if (type === 'Traded') return [`${buyOrder} buys ${quantity} from ${sellOrder} at ${price}`];
  if (type === 'OrderEnded') return [`${order} ends with ${unfilled} left: ${why}`];
  return /^Stop|arked$|^Refused|Returned$/.test(type) ? [`${type} ${order}`] : [];
}
