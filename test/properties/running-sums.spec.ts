import {
  addOnOf,
  initialMargin,
  marginRules,
  type MarginState,
  settledMargin,
  totalsOfClient,
  valuationAtMost,
  valuationOf,
} from '@payapay/apps/margin';
import { markToMarketRules } from '@payapay/apps/mark-to-market';
import { matchingRules } from '@payapay/apps/matching';
import { abs, divideUp, findIn, max, min, positive, sumOf } from '@payapay/kernel';
import { type Event, totalOf } from '@payapay/messages';
import { isOption, isProtected, multiplierOf, openLots, referencePrice } from '@payapay/reference';
import {
  randomMarket,
  submissionsOf,
  TestMarket,
  withGuarantee,
  withOptionalTerms,
  withProtections,
  withQuotes,
} from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 4) }, (_, seed) => 202 + seed);

/**
 * R3, R4 and R5 for one account and contract, with no running sum: lot by lot, and order by order. The orders and the
 * last trade price are matching's, and the day's trades are mark-to-market's.
 */
function plainly(market: TestMarket, account: string, symbol: string) {
  const margin = market.stateOf(marginRules);
  const matching = market.stateOf(matchingRules);
  const holding = margin.accounts.get(account).holdings.get(symbol);
  // A copy by named fields leaves the cache behind.
  const figures = Object.fromEntries(Object.entries(margin.figures.get(symbol)));
  const { contract } = figures;
  const position = holding?.position ?? 0n;

  const last = matching.books.get(symbol).tape.lastPrice ?? referencePrice(contract);
  const floor = contract.limits ? 0n : (last ?? 0n);
  const priceOf = ({ price }) => price ?? contract.limits?.upper ?? last ?? 0n;
  const ordersTo = (side: string) =>
    matching.orders.byNumber
      .filter((order) => order?.account === account && order.book.contract.symbol === symbol && order.side === side)
      .sort((a, b) => a.time - b.time);

  function sideMargin(side: string, held: bigint) {
    if (side === 'buy' && isOption(contract)) return 0n;
    const lots = sumOf(held > 0n ? openLots(holding) : [], ({ serial, quantity, covered, price }) => {
      const todays = holding.today && serial >= holding.today.since;
      const each = todays ? initialMargin(margin, figures, max(price, floor)) : settledMargin(margin, figures);
      return (quantity - covered) * each;
    });
    let closing = positive(-held);
    const orders = sumOf(ordersTo(side), (order) => {
      const leftOut = min(closing, order.unfilled);
      closing -= leftOut;
      const each = initialMargin(margin, figures, max(priceOf(order), side === 'sell' ? floor : 0n));
      return findIn(margin.orders, order.id).covered ? 0n : (order.unfilled - leftOut) * each;
    });
    return lots + orders;
  }

  const day = market.stateOf(markToMarketRules).valuations.get(symbol)?.holdings.get(account);
  const marked = day && last !== undefined && !isOption(contract);
  const ownBuys = ordersTo('buy').filter(({ id }) => isOption(contract) && !id.startsWith('force:'));
  const gainAt = (price: bigint) =>
    marked
      ? contract.size * (day.carried * (price - (contract.settlementPrice ?? price)) + day.bought * price - day.cost)
      : 0n;
  const from = referencePrice(contract);
  const isMeasured =
    isProtected(margin.reference, 'fundedDistance') && !contract.limits && !isOption(contract) && from !== undefined;
  const lostBy = (side: string, sign: bigint) =>
    sumOf(ordersTo(side), ({ unfilled, price = from }) => unfilled * contract.size * positive(sign * (price - from)));
  const open = (side: string) => sumOf(ordersTo(side), ({ unfilled }) => unfilled);
  return {
    contract,
    long: sideMargin('buy', position),
    short: sideMargin('sell', -position),
    premium: sumOf(ownBuys, (order) => order.unfilled * priceOf(order) * multiplierOf(contract)),
    gain: gainAt(last),
    worstGain: isMeasured ? min(gainAt(last), gainAt(from) - lostBy('buy', 1n) - lostBy('sell', -1n)) : gainAt(last),
    worst: { long: positive(position + open('buy')), short: positive(open('sell') - position) },
  };
}

/** O12: lots that await an exercise are margined and counted as an earlier day's, and have no orders. */
function awaitedPlainly(state: MarginState, account: string): ReturnType<typeof plainly>[] {
  const awaited = [...state.accounts.get(account).holdings.values()].filter(({ exercisedOn }) => exercisedOn);
  return awaited.map(({ contract, figures, position, covered }) => ({
    ...{ contract, long: 0n, short: positive(-position - covered) * settledMargin(state, figures) },
    ...{ premium: 0n, gain: 0n, worstGain: 0n, worst: { long: positive(position), short: positive(-position) } },
  }));
}

let distancesFunded = 0;

function fundsOf(state: MarginState, id: string, parts: ReturnType<typeof plainly>[]) {
  const { broker, balance, charges } = state.accounts.get(id);
  const margin = sumOf(state.reference.products.values(), (product) => {
    const own = parts.filter(({ contract }) => contract.product === product);
    if (product.terms.margin.offset === 'none') return sumOf(own, ({ long, short }) => max(long, short));
    return ['long', 'short'].map((side) => sumOf(own, (part) => part[side])).reduce(max);
  });
  const owed = charges ? totalOf(charges) + positive(-charges.premium) : 0n;
  const [loss, worstLoss] = ['gain', 'worstGain'].map((gain) =>
    positive(-sumOf(parts, (part) => part[gain]) - (charges?.variation ?? 0n)),
  );
  if (worstLoss > loss) distancesFunded += 1;
  return {
    exposure: margin + addOnOf(state, broker, margin) + sumOf(parts, ({ premium }) => premium) + worstLoss - loss,
    usable: balance - owed - loss,
  };
}

/** O6: a put counts on the other side. */
function worstOf(parts: ReturnType<typeof plainly>[]) {
  const on = (side: string, other: string) =>
    sumOf(parts, ({ contract, worst }) => worst[contract.listing.right === 'put' ? other : side]);
  return { long: on('long', 'short'), short: on('short', 'long') };
}

/** D2: each guarantee stands for its noticed contracts, or for those that are left. */
function guaranteesOf(state: MarginState, id: string, all: Event<'GuaranteeSetAside'>[]) {
  const { holdings } = state.accounts.get(id);
  const setAside = all.filter(({ account }) => account === id);
  return sumOf(new Map(setAside.map((event) => [event.symbol, event])).values(), ({ symbol, contracts, amount }) =>
    divideUp(amount * min(contracts, abs(holdings.get(symbol)?.position ?? 0n)), contracts),
  );
}

function compare(market: TestMarket) {
  const state = market.stateOf(marginRules);
  const accounts = [...state.accounts.values()].map(({ id, broker, client }) => {
    const parts = [...state.figures.keys()].map((symbol) => plainly(market, id, symbol));
    return { id, brokers: broker.id, clients: client, parts: [...parts, ...awaitedPlainly(state, id)] };
  });
  const setAside = market.events('GuaranteeSetAside');
  const [kept, plain]: object[][] = [[], []];
  for (const { id, parts } of accounts) {
    const { exposure, usable } = market.ask('margin', 'account', { account: id });
    kept.push({ id, exposure, usable });
    const funds = fundsOf(state, id, parts);
    plain.push({ id, ...funds, exposure: funds.exposure + guaranteesOf(state, id, setAside) });
  }
  for (const account of state.accounts.values()) {
    const [atMost, { margin, premium, gain, distance }] = [
      valuationAtMost(state, account),
      valuationOf(state, account),
    ];
    kept.push({ margin, premium, gain, distance });
    plain.push({
      margin: min(atMost.margin, margin),
      premium: atMost.premium,
      gain: atMost.gain,
      distance: atMost.distance,
    });
  }
  for (const group of new Set(state.limitGroups.values())) {
    const total = (members: typeof accounts) =>
      worstOf(members.flatMap(({ parts }) => parts).filter(({ contract }) => group.contracts.includes(contract)));
    kept.push(group.market);
    plain.push(total(accounts));
    for (const holders of ['brokers', 'clients']) {
      for (const holder of new Set(accounts.map((account) => account[holders]))) {
        const { long = 0n, short = 0n } = group[holders].get(holder) ?? {};
        kept.push({ long, short });
        plain.push(total(accounts.filter((account) => account[holders] === holder)));
      }
    }
    for (const { brokers, clients } of accounts) {
      kept.push(totalsOfClient(group, clients, brokers) ?? { long: 0n, short: 0n });
      plain.push(total(accounts.filter((account) => account.brokers === brokers && account.clients === clients)));
    }
  }
  expect(kept).toEqual(plain);
}

let mostHoldings = 0;

it.each(SEEDS)("R3, R4, R5: margin's running sums equal a plain count after every command, seed %i", async (seed) => {
  const market = await TestMarket.start();
  const drawn = randomMarket(seed, { days: 2, commandsPerDay: 130, emergencies: seed % 2 === 1 });
  const plain = seed % 2 === 1 ? withOptionalTerms(drawn, seed) : drawn;
  const scenario = seed % 2 === 0 ? withProtections(plain, seed) : plain;
  for (const submission of submissionsOf(seed < 204 ? withQuotes(scenario, seed) : withGuarantee(scenario, seed, 30))) {
    await market.sequencer.play([submission]);
    await market.host.durable();
    compare(market);
    for (const { holdings } of market.stateOf(marginRules).accounts.values()) {
      mostHoldings = Math.max(mostHoldings, holdings.size);
    }
  }
});

it('some account holds enough contracts for its valuation to be kept between commands', () => {
  expect(mostHoldings).toBeGreaterThan(4);
});

it('H4: some account has had a distance from the reference to fund', () => {
  expect(distancesFunded).toBeGreaterThan(0);
});
