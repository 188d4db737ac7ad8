import { initialMargin, type MarginState, settledMargin } from '@payapay/apps/margin';
import { abs, max, min, positive, sumOf } from '@payapay/kernel';
import { isOption, multiplierOf, openLots, underlyingPrice } from '@payapay/reference';

// M2 and O11 with one object for each contract held, and none of margin's own pairing. It is for one option product.

/** How many of its oldest contracts are taken to be gone, by symbol. */
export type Gone = ReadonlyMap<string, bigint>;

function contractsOf(state: MarginState, account: string, gone: Gone) {
  return [...state.accounts.get(account).holdings.values()].flatMap((holding) => {
    const { contract, figures, position, today, exercisedOn } = holding;
    const each = openLots(holding).flatMap(({ serial, quantity, covered }) =>
      Array.from({ length: Number(quantity) }, (_, index) => {
        const isTodays = today !== undefined && serial >= today.since;
        const isFree = index < covered || (isOption(contract) && position > 0n);
        const margin = isFree ? 0n : (isTodays ? initialMargin : settledMargin)(state, figures);
        return {
          ...{ contract, margin, isLong: position > 0n, right: contract.listing.right },
          ...{ m: margin - figures.additional, price: (contract.settlementPrice ?? 0n) * multiplierOf(contract) },
          // An assigned option is paired until it is settled, and an exercised one is not (O12).
          pairs: index >= covered && (!isTodays || state.dayIsEnding) && !(exercisedOn && position > 0n),
        };
      }),
    );
    return exercisedOn ? each : each.slice(Number(gone.get(contract.symbol) ?? 0n));
  });
}

type Held = ReturnType<typeof contractsOf>[number];

/** Takes pairs off the fronts of two lists. */
const zip = <Item>(a: Item[], b: Item[]): Item[][] =>
  Array.from({ length: Math.min(a.length, b.length) }, () => [a.shift(), b.shift()]);

/** What each pair saves. */
export function plainPairs(state: MarginState, account: string, gone: Gone = new Map()): [string, bigint][] {
  const held = contractsOf(state, account, gone)
    .filter(({ pairs }) => pairs)
    .sort((a, b) => a.contract.symbol.localeCompare(b.contract.symbol));
  const options = held
    .filter(({ right }) => right)
    .sort((a, b) => a.contract.lastDay.localeCompare(b.contract.lastDay) || Number(a.contract.size - b.contract.size));
  const onFuture = held.filter(({ contract }) => contract === options[0]?.contract.future);
  const futures = { call: onFuture.filter(({ isLong }) => isLong), put: onFuture.filter(({ isLong }) => !isLong) };
  const groupOf = ({ contract }) => `${contract.lastDay} ${contract.size}`;
  return [...new Set(options.map(groupOf))].flatMap((group) =>
    pairsInGroup(
      state,
      options.filter((each) => groupOf(each) === group),
      futures,
    ),
  );
}

function pairsInGroup(state: MarginState, held: Held[], futures: Record<string, Held[]>): [string, bigint][] {
  const option = held[0].contract;
  const { margin, option: terms } = option.product.terms;
  const spreads = margin.offset === 'spreads';
  const pairs = [];
  const [calls, puts] = ['call', 'put'].map((right) => {
    const sign = right === 'call' ? 1n : -1n;
    const own = held
      .filter((each) => each.right === right)
      .sort((a, b) => Number(sign * (a.contract.strike - b.contract.strike)));
    const shorts = own.filter(({ isLong }) => !isLong);
    const longs = own.filter(({ isLong }) => isLong && spreads);
    for (const [short, long] of zip(shorts, longs)) {
      const loss = positive(sign * (long.contract.strike - short.contract.strike)) * option.size;
      pairs.push(['vertical', positive(short.m - loss)]);
    }
    for (const [{ contract, m, price }] of zip(
      shorts,
      spreads || terms.futureCovers || terms.coveredOnly ? futures[right] : [],
    )) {
      const inside = sign * ((underlyingPrice(state.reference, contract) ?? contract.strike) - contract.strike);
      pairs.push(['future', positive(m - max(price, inside * option.size))]);
    }
    return shorts.sort((a, b) => Number(b.m - a.m) || a.contract.symbol.localeCompare(b.contract.symbol));
  });
  for (const [call, put] of spreads ? zip(calls, puts) : []) {
    const smaller = call.m >= put.m ? put : call;
    pairs.push(['straddle', smaller.m - min(smaller.m, smaller.price)]);
  }
  return pairs;
}

export const plainCredit = (state: MarginState, account: string, gone?: Gone): bigint =>
  sumOf(plainPairs(state, account, gone), ([, saves]) => saves);

/** The requirement without any credit, of every product or of the options alone. */
export function plainMargin(state: MarginState, account: string, gone: Gone = new Map(), onlyOptions = false): bigint {
  const held = contractsOf(state, account, gone).filter(({ right }) => right || !onlyOptions);
  return sumOf(state.reference.products.values(), (product) => {
    const [long, short] = [true, false].map((isLong) =>
      sumOf(held, (each) => (each.contract.product === product && each.isLong === isLong ? each.margin : 0n)),
    );
    return product.terms.margin.offset === 'largerSide' ? max(long, short) : long + short;
  });
}

export const plainRequirement = (state: MarginState, account: string, gone?: Gone): bigint =>
  plainMargin(state, account, gone) - plainCredit(state, account, gone);

/** The long options and futures that an account's open orders would close. */
export function onOffer(state: MarginState, account: string): Gone {
  const holdings = [...state.accounts.get(account).holdings.values()];
  return new Map(
    holdings
      .filter(({ contract, position, exercisedOn }) => !exercisedOn && (position > 0n || !isOption(contract)))
      .map(({ contract, position, buys, sells }) => [
        contract.symbol,
        min(abs(position), (position > 0n ? sells : buys)?.open ?? 0n),
      ]),
  );
}
