import {
  type BrokerId,
  type ContractId,
  dateOf,
  ensure,
  type JalaliDate,
  type Price,
  sortedById,
} from '@payapay/kernel';
import { type Entry, type Event, type Folds, type Position, setsLastPrice } from '@payapay/messages';
import { type Contract, contractOf, dayEndIsAhead, isOption } from '@payapay/reference';
import type { WatchedAccount } from './accounts';
import { ruleOf } from './articles';
import { addOnShareOf, balanceOf, type Day, levelsOf, restoredBy, type Unsettled } from './figures';
import { marginNow } from './margins';
import { given, type Node, recorded, step, together, worked, ZERO } from './nodes';
import { publish } from './publish';
import { nodesOf, under } from './terms';
import { gainOn } from './trades';
import type { Explained } from './tree';

/** Each contract's prices of the day so far. */
export interface DayPrices {
  livePrices: Map<ContractId, Node | undefined>;
  lastPrices: Map<ContractId, Node | undefined>;
}

type Now = Day & DayPrices;

const priceNode = (
  { source }: Now,
  key: 'price.live' | 'price.last',
  symbol: ContractId,
  price?: Price,
): Node | undefined => (price === undefined ? undefined : given(key, price, { about: { symbol }, source }));

export const dayPriceFolds: Folds<Now> = {
  LivePriced: (now, { symbol, price }) => now.livePrices.set(symbol, priceNode(now, 'price.live', symbol, price)),
  TradeBooked(now, { symbol, price, voids, lastPrice, offBook }) {
    if (offBook !== undefined && !setsLastPrice(offBook)) return;
    now.lastPrices.set(symbol, priceNode(now, 'price.last', symbol, voids === undefined ? price : lastPrice));
  },
  PostCharges({ livePrices, lastPrices }) {
    livePrices.clear();
    lastPrices.clear();
  },
};

/** The price that T2 and T3 go by. */
function referenceOf(now: Now, contract: Contract): Node | undefined {
  const { symbol, discoveredPrice } = contract;
  const found =
    discoveredPrice === undefined ? undefined : given('price.discovered', discoveredPrice, { about: { symbol } });
  return nodesOf(now, contract).price ?? found;
}

/** What each future has gained since it was last marked (V1), at some prices or else at its reference. */
function gainsAt(now: Now, { account, holdings }: WatchedAccount, prices: DayPrices['livePrices']): Node[] {
  return sortedById(holdings, ([symbol]) => symbol).flatMap(([symbol, { unmarked }]) => {
    const contract = contractOf(now.reference, symbol);
    const price = prices.get(symbol) ?? referenceOf(now, contract);
    if (!price || isOption(contract)) return [];
    const { size, marked } = nodesOf(now, contract);
    const { position, bought } = now.lots.of(account, symbol);
    const carried = marked && position !== bought ? [gainOn('variation.carried', position - bought, marked)] : [];
    const gains = [...carried, ...unmarked].map((gain) => gain(price));
    if (gains.length === 0) return [];
    const details = { about: { symbol }, rule: under('V1', contract) };
    return worked('variation.contract', 'product', [size, together('variation.perUnit', gains)], details);
  });
}

/** What a total that is negative takes away. */
const shortfallOf = (total: Node): Node[] => [step('negative', total), ZERO];

/** The balance, less today's fees, net loss and net premium owed (R5). */
function fundsOf(now: Now, watched: WatchedAccount, funds: bigint): Node {
  // A call that follows a reversed deposit goes by last trade prices, as M5 does.
  const prices = now.source.cause?.type === 'CallIntraday' ? now.livePrices : now.lastPrices;
  const { fees, premium, variation } = watched.charges;
  const gain = worked('funds.gain', 'sum', [...gainsAt(now, watched, prices), ...variation]);
  const owed = [
    worked('funds.loss', 'larger', shortfallOf(gain)),
    ...(fees.length > 0 ? [worked('fees.trades', 'sum', [...fees])] : []),
    ...(premium.length > 0
      ? [worked('funds.premium', 'larger', shortfallOf(worked('premium.posted', 'sum', [...premium])))]
      : []),
  ];
  // The day's columns go on growing after the call.
  const columns = new Map(
    Array.from(watched.columns, ([purpose, nodes]) => [purpose, nodes.map((node) => ({ ...node }))]),
  );
  const balance = balanceOf({ ...watched, columns, called: undefined });
  return recorded('funds', funds, 'difference', [balance, together('funds.owed', owed)], { rule: ruleOf('R5') });
}

/** The requirement and the minimum at this moment (M2). Today's lots earn no credit (O11). */
function levelsNow(now: Now, watched: WatchedAccount, event: Event<'MarginCalled'>): ReturnType<typeof levelsOf> {
  const lastPriceOf = (contract: Contract): Node =>
    now.lastPrices.get(contract.symbol) ?? referenceOf(now, contract) ?? ZERO;
  const known = new Map<ContractId, Node>();
  const settled = (contract: Contract): Node =>
    ensure(known, contract.symbol, () => marginNow(now, contract, lastPriceOf(contract)));
  const symbols = [...watched.holdings.keys(), ...now.lots.assignedTo(watched.account).map(({ symbol }) => symbol)];
  const margins = new Map(symbols.map((symbol) => [symbol, () => settled(contractOf(now.reference, symbol))]));
  const today: Unsettled = {
    contractsIn: (contract) => now.lots.todaysIn(watched.account, contract),
    marginOf: (option) => marginNow(now, option, lastPriceOf(option), 'initial'),
  };
  return levelsOf({ ...now, margins }, watched, { event, source: now.source }, today);
}

/** A call is due if usable funds are below the minimum, and restores the requirement and any add-on (M11). */
function callOf(now: Now, watched: WatchedAccount, event: Event<'MarginCalled'>): Node {
  const { source, reference, addOns } = now;
  const funds = fundsOf(now, watched, event.funds);
  const { required, minimum } = levelsNow(now, watched, event);
  // A share that tomorrow's day end brings in holds from tomorrow (M4).
  const share = dayEndIsAhead(reference)
    ? addOnShareOf(now, watched.broker)
    : addOns.get(watched.broker)?.findLast(({ dayEnds }) => dayEnds > 1)?.share;
  const amount = worked('call.amount', 'difference', [restoredBy(event, required, share), funds]);
  const details = { about: { time: source.at.slice(11, 19) }, source, rule: ruleOf('M11') };
  return recorded('call.intraday', event.amount, 'ifBelow', [funds, minimum, amount], details);
}

/** Gathers the intraday calls that the watched account gets on one date. A broker sees those of its own time (F4). */
export class IntradayCalls {
  private readonly calls: Node[] = [];
  private latest?: Pick<WatchedAccount, 'account' | 'since'> & { entry: Position };

  constructor(
    private readonly date: JalaliDate,
    private readonly asker?: BrokerId,
  ) {}

  follow(now: Now, event: Event, { at, number, hash }: Entry): void {
    if (event.type !== 'MarginCalled' || !event.intraday || dateOf(at) !== this.date) return;
    const watched = now.accounts.get(event.account);
    if (!watched || watched.broker !== (this.asker ?? watched.broker)) return;
    this.calls.push(callOf(now, watched, event));
    this.latest = { account: watched.account, since: watched.since, entry: { number, hash } };
  }

  /** Nothing if there was none. */
  explained(): Explained | undefined {
    const { date, calls, latest, asker } = this;
    if (!latest) return undefined;
    const tree = publish(together('intradayCall', calls, { about: { date } }), asker, latest.since);
    return { figure: 'intradayCall', account: latest.account, date, seal: latest.entry, tree };
  }
}
