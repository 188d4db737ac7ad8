import type { Rate } from '@payapay/kernel';
import Big from 'big.js';
import type { Explained, Explanation, Operation, Slip } from './tree';

/** Sums and products are exact at any length. Only division rounds, and here it gives the whole part. */
const Decimal = Big();
Decimal.DP = 0;
Decimal.RM = Decimal.roundDown;

const [ZERO, ONE] = [Decimal(0), Decimal(1)];

/** a ÷ b, for a positive b. `div` goes towards zero, and this towards minus infinity: −7 ÷ 2 is −4. */
function down(a: Big, b: Big): Big {
  const quotient = a.div(b);
  return quotient.times(b).gt(a) ? quotient.minus(1) : quotient;
}

const up = (a: Big, b: Big): Big => down(a.neg(), b).neg();
/** Halves go up: 7 ÷ 2 is 4, and −7 ÷ 2 is −3. */
const nearest = (a: Big, b: Big): Big => down(a.times(2).plus(b), b.times(2));
const nearestHalfDown = (a: Big, b: Big): Big => nearest(a.neg(), b).neg();

type Work = (parts: Big[]) => Big | undefined;

const rounding =
  (divide: (dividend: Big, divisor: Big) => Big): Work =>
  ([a, b = ONE, extra]) =>
    a && !extra && b.gt(0) ? divide(a, b) : undefined;

/** A theoretical price (P3) is grown by no exponent above 100. */
export const isTooLargeToGrow = (rate: Big | Rate, days: Big | number, yearDays: Big | number): boolean =>
  Decimal(rate).times(days).gt(Decimal(yearDays).times(100));

const SCALE = Decimal('1e150');

/** big.js has no e^x, so this adds up its series, to 150 places. */
const grown: Work = ([amount, rate, days, yearDays]) => {
  if (!amount || !rate || !days || !yearDays) return undefined;
  const rateDays = rate.times(days);
  if (rateDays.lt(0) || yearDays.lte(0) || isTooLargeToGrow(rate, days, yearDays)) return undefined;
  let sum = ZERO;
  for (let [term, k] = [SCALE, 1]; term.gt(0); k++) {
    sum = sum.plus(term);
    term = term.times(rateDays).div(yearDays.times(k));
  }
  return nearest(amount.times(sum), SCALE);
};

const WORK: Record<Exclude<Operation, 'given' | 'above'>, Work> = {
  sum: (parts) => parts.reduce((a, b) => a.plus(b), ZERO),
  product: (parts) => parts.reduce((a, b) => a.times(b), ONE),
  difference: ([a, b, extra]) => (a && b && !extra ? a.minus(b) : undefined),
  negative: ([a, extra]) => (a && !extra ? a.neg() : undefined),
  larger: (parts) => parts[0] && parts.reduce((a, b) => (b.gt(a) ? b : a)),
  smaller: (parts) => parts[0] && parts.reduce((a, b) => (b.lt(a) ? b : a)),
  nearest: rounding(nearest),
  nearestHalfDown: rounding(nearestHalfDown),
  down: rounding(down),
  up: rounding(up),
  ifBelow: ([a, b, then]) => a && b && (a.lt(b) ? then : ZERO),
  grown,
};

/** What an operation makes of some decimals, written without an exponent; nothing if it cannot be done on them. */
export const valueOf = (operation: keyof typeof WORK, values: string[]): string | undefined =>
  WORK[operation](values.map((value) => Decimal(value)))?.toFixed();

/** Does every node's arithmetic again. It knows the operations, and nothing of the rules. */
export function slipsIn(tree: Explanation): Slip[] {
  const slips: Slip[] = [];
  const earlier = new Map<number | undefined, string>();
  const expected = ({ operation, parts, value, id }: Explanation): string | undefined => {
    if (operation === 'given') return parts.length === 0 ? value : undefined;
    if (operation === 'above') return earlier.get(id);
    return valueOf(
      operation,
      parts.map((part) => part.value),
    );
  };
  const check = (node: Explanation): void => {
    node.parts.forEach(check);
    const { key, label, value, id, operation, evidence } = node;
    const partsGive = expected(node);
    if (partsGive !== value) slips.push({ key, label, value, partsGive, entry: evidence?.entry });
    if (id !== undefined && operation !== 'above') earlier.set(id, value);
  };
  check(tree);
  return slips;
}

/** Those of a figure, and of the one that it replaced. */
export const slipsOf = ({ tree, replaced }: Explained): Slip[] => [
  ...slipsIn(tree),
  ...(replaced ? slipsIn(replaced) : []),
];
