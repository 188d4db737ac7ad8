import { abs, divideDown, divideNearest, divideNearestHalfDown, divideUp, type Fraction } from '@payapay/kernel';
import type { Explanation, Operation } from './tree';

const whole = (numerator: bigint): Fraction => ({ numerator, denominator: 1n });

function read(decimal: string): Fraction {
  const [units = '', decimals = ''] = decimal.split('.');
  return { numerator: BigInt(units + decimals), denominator: 10n ** BigInt(decimals.length) };
}

/** Only sums and products are kept as fractions, so each denominator is a power of ten. */
function write({ numerator, denominator }: Fraction): string {
  const size = abs(numerator);
  const decimals = `${denominator + (size % denominator)}`.slice(1).replace(/0+$/, '');
  return `${numerator < 0n ? '-' : ''}${size / denominator}${decimals && `.${decimals}`}`;
}

function plus(a: Fraction, b: Fraction): Fraction {
  if (a.denominator < b.denominator) return plus(b, a);
  return { numerator: a.numerator + b.numerator * (a.denominator / b.denominator), denominator: a.denominator };
}

const times = (a: Fraction, b: Fraction): Fraction => ({
  numerator: a.numerator * b.numerator,
  denominator: a.denominator * b.denominator,
});
const minus = (a: Fraction): Fraction => times(a, whole(-1n));
const isBelow = (a: Fraction, b: Fraction): boolean => plus(a, minus(b)).numerator < 0n;

type Work = (parts: Fraction[]) => Fraction | undefined;

const rounding =
  (divide: (dividend: bigint, divisor: bigint) => bigint): Work =>
  ([a, b = whole(1n), extra]) =>
    a && !extra && b.numerator > 0n
      ? whole(divide(a.numerator * b.denominator, a.denominator * b.numerator))
      : undefined;

/** P3 takes no larger exponent. */
export const LARGEST_EXPONENT = 100n;
const SCALE = 10n ** 150n;

const grown: Work = ([amount, rate, days, yearDays]) => {
  if (!amount || !rate || !days || !yearDays) return undefined;
  const [over, under] = [rate.numerator * days.numerator, rate.denominator * yearDays.numerator];
  if (over < 0n || under <= 0n || over > LARGEST_EXPONENT * under) return undefined;
  let sum = 0n;
  for (let [term, k] = [SCALE, 1n]; term > 0n; term = (term * over) / (under * k++)) sum += term;
  return whole(divideNearest(amount.numerator * sum, amount.denominator * SCALE));
};

const WORK: Record<Exclude<Operation, 'given' | 'above'>, Work> = {
  sum: (parts) => parts.reduce(plus, whole(0n)),
  product: (parts) => parts.reduce(times, whole(1n)),
  difference: ([a, b, extra]) => (a && b && !extra ? plus(a, minus(b)) : undefined),
  negative: ([a, extra]) => (a && !extra ? minus(a) : undefined),
  larger: (parts) => parts[0] && parts.reduce((a, b) => (isBelow(a, b) ? b : a)),
  smaller: (parts) => parts[0] && parts.reduce((a, b) => (isBelow(b, a) ? b : a)),
  nearest: rounding(divideNearest),
  nearestHalfDown: rounding(divideNearestHalfDown),
  down: rounding(divideDown),
  up: rounding(divideUp),
  ifBelow: ([a, b, then]) => a && b && (isBelow(a, b) ? then : whole(0n)),
  grown,
};

/** What an operation makes of some decimals; nothing if it cannot be done on them. */
export function valueOf(operation: keyof typeof WORK, values: string[]): string | undefined {
  const result = WORK[operation](values.map(read));
  return result && write(result);
}

/** A node whose value is not what its parts give. */
export interface Slip {
  key: string;
  label: string;
  value: string;
  partsGive?: string;
  entry?: number;
}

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
