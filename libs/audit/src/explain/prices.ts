import { type ContractId, ensure, min, type Moment, type Price, type Quantity, type TradeId } from '@payapay/kernel';
import {
  type Event,
  foldEach,
  type Folds,
  isOffBook,
  setsSettlementPrice,
  timeForSettlementPrice,
} from '@payapay/messages';
import { type Contract, contractOf, isOption } from '@payapay/reference';
import { isTooLargeToGrow } from './arithmetic';
import { ruleOf } from './articles';
import { given, type Node, ONE, recorded, type Source, step, TWO, worked } from './nodes';
import { moneyness, sized, nodesOf, term, type Terms, under } from './terms';

type Fixed = Event<'PriceFixed'>;
type Print = { event: Event<'Traded'>; source: Source; at: Moment };
type Noted = 'CommitteePriceSet' | 'SessionClosed' | 'LimitsSet' | 'DiscoveryEnded';

export interface Prices extends Terms {
  watchesSymbol: (symbol: ContractId) => boolean;
  /** Today's trades that count towards a settlement price, of the watched contracts. */
  prints: Map<ContractId, Map<TradeId, Print>>;
  /** By type and symbol, the latest event that a price may rest on. */
  noted: Map<string, { price?: Price; source: Source }>;
  /** Today's prices of the watched contracts, down to their trades. */
  fixed: Map<ContractId, Node>;
}

const noted = (prices: Prices, type: Noted, { symbol }: Contract): { price?: Price; source?: Source } =>
  prices.noted.get(`${type} ${symbol}`) ?? {};

function tradeNode({ event, source }: Print, counted: Quantity): Node {
  const { trade, price, quantity, buyer, seller, buyOrder, sellOrder, kind, venueTrade = '', tradedAt } = event;
  const whole = tradedAt === undefined ? 'price.trade' : 'price.tradeAt';
  const key = counted === quantity ? whole : 'price.partOfTrade';
  return worked(key, 'product', [given('tradePrice', price), given('contracts', counted)], {
    about: { trade, quantity: `${quantity}`, ...(tradedAt === undefined ? {} : { tradedAt }) },
    confidential: { buyer, seller, ...(isOffBook(kind) ? { venueTrade } : { buyOrder, sellOrder }) },
    source,
    rule: isOffBook(kind) ? ruleOf('E2') : undefined,
  });
}

/** The day's last trades, back to where they hold so many contracts. */
function lastTrades(prints: Print[], contracts: Quantity): Node[] {
  const trades: Node[] = [];
  for (let [index, left] = [prints.length - 1, contracts]; index >= 0 && left > 0n; index--) {
    const print = prints[index] as Print;
    const counted = min(left, print.event.quantity);
    trades.push(tradeNode(print, counted));
    left -= counted;
  }
  return trades.reverse();
}

function contractsCounted(
  prices: Prices,
  { product }: Contract,
  { source, volume, working }: Fixed,
  trades?: Node[],
): Node {
  const { contracts = 0n } = working;
  if (source !== 'lastVolume') {
    const parts = trades?.map((trade) => trade.parts[1] as Node);
    return parts ? recorded('price.contracts', contracts, 'sum', parts) : given('price.contracts', contracts);
  }
  const share = term(prices, product, 'term.share', 'settlementPrice.share', product.terms.settlementPrice.share);
  const all = given('price.volume', volume);
  const part = step('product', share, all);
  const rounded = step('up', part);
  return BigInt(rounded.value) >= 1n && BigInt(rounded.value) <= volume
    ? recorded('price.contracts', contracts, 'up', [part])
    : recorded('price.contracts', contracts, 'smaller', [step('larger', rounded, ONE), all]);
}

/** A settlement price as an average of the day's trades (P1). Given the prints, it goes down to each trade. */
function average(prices: Prices, contract: Contract, event: Fixed, prints?: Print[]): Node {
  const { total = 0n, contracts = 0n, firstTrade = '' } = event.working;
  const {
    settlementPrice: { method },
    policies,
  } = contract.product.terms;
  const trades = prints && lastTrades(prints, contracts);
  const details = { about: { firstTrade } };
  const sum = trades ? recorded('price.total', total, 'sum', trades, details) : given('price.total', total, details);
  return worked(
    `price.${event.source as 'day'}`,
    method === 'dayAverage' && policies.averageHalves === 'down' ? 'nearestHalfDown' : 'nearest',
    [sum, contractsCounted(prices, contract, event, trades)],
    { about: { volume: `${event.volume}` }, rule: under(method, contract) },
  );
}

/** A future's theoretical price (P3): the asset's price grown to the last day, kept within the price limits. */
function futureInTheory(prices: Prices, contract: Contract, { working }: Fixed): Node {
  const { product, limits } = contract;
  const { theoretical = 0n, days = 0, yearDays = 0, underlyingPrice = 0n } = working;
  const {
    asset,
    settlementPrice: { theoreticalRate },
  } = product.terms;
  const grown = worked('price.grown', 'grown', [
    prices.assetPrices.get(asset) ?? given('price.asset', underlyingPrice, { about: { asset } }),
    term(prices, product, 'term.rate', 'settlementPrice.theoreticalRate', theoreticalRate),
    given('price.days', days),
    given('price.yearDays', yearDays),
  ]);
  const details = { rule: under('P3', contract) };
  if (!limits) return recorded('price.theoretical', theoretical, 'grown', grown.parts, details);
  const { source } = noted(prices, 'LimitsSet', contract);
  const [lower, upper] = [
    given('price.lowerLimit', limits.lower, { source }),
    given('price.upperLimit', limits.upper, { source }),
  ];
  const tooLarge = isTooLargeToGrow(theoreticalRate, days, yearDays);
  return recorded(
    'price.theoretical',
    theoretical,
    'smaller',
    tooLarge ? [upper] : [step('larger', grown, lower), upper],
    details,
  );
}

/** An idle option's price (O5): what it is in the money, and at least one tick. */
function optionInTheory(prices: Prices, contract: Contract): Node {
  const { product } = contract;
  const { inside } = moneyness(prices, contract);
  const worth = sized(prices, contract).length > 0 ? inside : step('product', inside, nodesOf(prices, contract).size);
  const tick = term(prices, product, 'term.tick', 'tick', product.terms.tick);
  return worked('price.theoretical', 'larger', [worth, tick], { rule: under('O5', contract) });
}

/** A price without trades (P2): the middle of the closing quotes, or the theoretical price bounded by the only one. */
function fromQuotes(prices: Prices, contract: Contract, event: Fixed): Node {
  const { source } = noted(prices, 'SessionClosed', contract);
  const quote = (side: 'bid' | 'ask'): Node | undefined => {
    const price = event.working[side];
    return price === undefined ? undefined : given(`price.${side}`, price, { source });
  };
  const [bid, ask, details] = [quote('bid'), quote('ask'), { rule: under('P2', contract) }];
  if (bid && ask) return worked('price.quotes', 'nearest', [step('sum', bid, ask), TWO], details);
  const theory = futureInTheory(prices, contract, event);
  return worked('price.quotes', bid ? 'larger' : 'smaller', [bid ?? ask ?? theory, theory], details);
}

function basisOf(prices: Prices, contract: Contract, event: Fixed, prints?: Print[]): Node {
  switch (event.source) {
    case 'committee': {
      const { price = 0n, source } = noted(prices, 'CommitteePriceSet', contract);
      return given('price.committee', price, { source, rule: under('P', contract) });
    }
    case 'carried': {
      const { price = 0n, source } = noted(prices, 'DiscoveryEnded', contract);
      const reference =
        nodesOf(prices, contract).price ??
        given('price.discovered', price, { about: { symbol: event.symbol }, source });
      return worked('price.carried', 'sum', [reference], { rule: under(isOption(contract) ? 'O5' : 'P2', contract) });
    }
    case 'quotes':
      return fromQuotes(prices, contract, event);
    case 'theoretical':
      return isOption(contract) ? optionInTheory(prices, contract) : futureInTheory(prices, contract, event);
    default:
      return average(prices, contract, event, prints);
  }
}

/** In an account's figures a price stops short of the market's trades, which may be many thousands. */
function fix(prices: Prices, event: Fixed): void {
  const { symbol, price } = event;
  const { reference, source } = prices;
  const contract = contractOf(reference, symbol);
  const about = { symbol, date: reference.today };
  const node = (prints?: Print[]): Node =>
    recorded('price.fixed', price, 'sum', [basisOf(prices, contract, event, prints)], { about, source });
  // Trades go by their time, and then by their number (E2).
  const prints = [...(prices.prints.get(symbol)?.values() ?? [])].sort((a, b) => a.at - b.at);
  if (prices.watchesSymbol(symbol)) prices.fixed.set(symbol, node(prints));
  nodesOf(prices, contract).price = { ...node(), more: { figure: 'price', ...about } };
}

export const priceFolds: Folds<Prices> = {
  ...foldEach<Prices, Noted>(['CommitteePriceSet', 'SessionClosed', 'LimitsSet', 'DiscoveryEnded'], (prices, event) => {
    const price = 'price' in event ? event.price : undefined;
    prices.noted.set(`${event.type} ${event.symbol}`, { price, source: prices.source });
  }),
  Traded(prices, event, now) {
    const { symbol, trade, kind, voids = '' } = event;
    if (!prices.watchesSymbol(symbol)) return;
    const prints = ensure(prices.prints, symbol, () => new Map<TradeId, Print>());
    // A trade in the book follows from two orders, so the command that happened to set it off is not given as its cause.
    const source = isOffBook(kind) ? prices.source : { ...prices.source, cause: undefined, sender: undefined };
    const at = timeForSettlementPrice(event, now, contractOf(prices.reference, symbol).product.session?.close);
    if (setsSettlementPrice(kind)) prints.set(trade, { event, source, at });
    else prints.delete(voids);
  },
  PriceFixed: fix,
  DayEnded({ prints, fixed }) {
    prints.clear();
    fixed.clear();
  },
};
