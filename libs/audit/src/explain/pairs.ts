import type { Quantity } from '@payapay/kernel';
import type { PairKind } from '@payapay/messages';
import { type Contract, contractOf, isOption, type Leg, type Pair, pairLegs, pairsOptions } from '@payapay/reference';
import type { Accounts, WatchedAccount } from './accounts';
import { coveredIn } from './holdings';
import type { Margins } from './margins';
import { given, type Node, step, worked, ZERO } from './nodes';
import { moneyness, nodesOf, sized, under } from './terms';

type Day = Accounts & Margins;

/** A short option's margin without additional margin, which is never offset (O11). */
function marginOf({ margins, additional }: Day, { symbol }: Contract): Node {
  const [margin = ZERO, extra] = [margins.get(symbol)?.(), additional.get(symbol)];
  return extra && extra.value !== '0' ? step('difference', margin, extra) : margin;
}

/**
 * The pairs of an account's uncovered lots, assigned ones too (O12), apart from `todays`, which earn no credit (O11). A
 * day end has none.
 */
export function pairsOf(
  day: Day,
  { account, holdings }: WatchedAccount,
  todays: (contract: Contract) => Quantity,
): Pair[] {
  const positions = [
    ...Array.from(holdings.keys(), (symbol) => {
      const [held, opened] = [day.lots.of(account, symbol), todays(contractOf(day.reference, symbol))];
      return { symbol, position: held.position + coveredIn(held) + (held.position > 0n ? -opened : opened) };
    }),
    ...day.lots.assignedTo(account).map(({ symbol, quantity, covered }) => ({ symbol, position: covered - quantity })),
  ];
  const legs = positions.map(({ symbol, position }): Leg => {
    const contract = contractOf(day.reference, symbol);
    const isWritten = position < 0n && isOption(contract) && pairsOptions(contract.product);
    return { contract, position, margin: isWritten ? BigInt(marginOf(day, contract).value) : 0n };
  });
  return pairLegs(day.reference, legs);
}

const priceOf = (day: Day, option: Contract): Node =>
  step('product', nodesOf(day, option).price ?? ZERO, ...sized(day, option));

/** What a pair needs, before that is capped at the margins of its short options. */
const NEEDS: Record<PairKind, (day: Day, short: Leg, hedge: Leg) => Node> = {
  vertical(day, { contract: short }, { contract: long }) {
    const [written, bought] = [moneyness(day, short).strike, moneyness(day, long).strike];
    const gap =
      short.listing.right === 'call' ? step('difference', bought, written) : step('difference', written, bought);
    return worked('pair.loss', 'product', [step('larger', gap, ZERO), nodesOf(day, short).size]);
  },
  future: (day, { contract }) =>
    worked('margin.worth', 'larger', [
      priceOf(day, contract),
      step('product', moneyness(day, contract).inside, nodesOf(day, contract).size),
    ]),
  straddle(day, call, put) {
    const [larger, other] = call.margin >= put.margin ? [call, put] : [put, call];
    return worked('pair.largerAndPrice', 'sum', [marginOf(day, larger.contract), priceOf(day, other.contract)]);
  },
};

/** What some equal pairs save: the margins of their short options apart, less what they need together (O11). */
export function creditOf(day: Day, { kind, short, hedge, quantity }: Pair): Node {
  const own = marginOf(day, short.contract);
  const apart = kind === 'straddle' ? step('sum', own, marginOf(day, hedge.contract)) : own;
  const needs = worked('pair.needs', 'smaller', [NEEDS[kind](day, short, hedge), apart]);
  const saves = worked('pair.saves', 'difference', [apart, needs]);
  return worked(`pair.${kind}`, 'product', [given('pair.count', quantity), saves], {
    about: { symbol: short.contract.symbol, hedge: hedge.contract.symbol },
    rule: under('O11', short.contract),
  });
}
