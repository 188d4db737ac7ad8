import type { Distinct } from './distinct';

/** Money, in whole rials (G1). */
export type Rials = Distinct<bigint, 'Rials'>;
/** Rials for one unit of a contract's size. */
export type Price = Distinct<bigint, 'Price'>;
/** A number of contracts. A position is one with a sign: short is negative. */
export type Quantity = Distinct<bigint, 'Quantity'>;
/** Units of an asset: grams, shares, certificates. */
export type Units = Distinct<bigint, 'Units'>;

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const abs = (a: bigint): bigint => (a < 0n ? -a : a);
/** The amount itself, or 0 if it is negative. */
export const positive = (a: bigint): bigint => (a > 0n ? a : 0n);

const SMALL = 1024;
const SMALL_AMOUNTS = Array.from({ length: 2 * SMALL + 1 }, (_, index) => BigInt(index - SMALL));

/**
 * The same amount. Each result of arithmetic takes 24 bytes of its own, so a quantity that is kept for every holding or
 * lot goes through this, and equal small ones are in memory once.
 */
export const sharedIfSmall = <Amount extends bigint>(amount: Amount): Amount =>
  amount >= -1024n && amount <= 1024n ? (SMALL_AMOUNTS[Number(amount) + SMALL] as Amount) : amount;

/** A sum that takes no memory of its own if its first part is 0, as that of a day's first deposit is. */
export const plus = (sum: bigint, amount: bigint): bigint => (sum === 0n ? amount : sum + amount);

export function sumOf<T>(items: Iterable<T>, amountOf: (item: T) => bigint): bigint {
  let sum = 0n;
  for (const item of items) sum += amountOf(item);
  return sum;
}

export function addTo<Key>(totals: Map<Key, bigint>, key: Key, amount: bigint): void {
  totals.set(key, (totals.get(key) ?? 0n) + amount);
}

/** Towards minus infinity, for a positive divisor: 7/2 is 3 and −7/2 is −4. */
export function divideDown(dividend: bigint, divisor: bigint): bigint {
  return dividend >= 0n ? dividend / divisor : (dividend - divisor + 1n) / divisor;
}

/** Towards plus infinity, for a positive divisor: 7/2 is 4. */
export const divideUp = (dividend: bigint, divisor: bigint): bigint => divideDown(dividend + divisor - 1n, divisor);

/** The nearest whole number, with halves up (G1): 7/2 is 4. */
export const divideNearest = (dividend: bigint, divisor: bigint): bigint =>
  divideDown(2n * dividend + divisor, 2n * divisor);

/** The nearest whole number, with halves down: 7/2 is 3. */
export const divideNearestHalfDown = (dividend: bigint, divisor: bigint): bigint =>
  divideUp(2n * dividend - divisor, 2n * divisor);

/** 1234567 as `1,234,567`, whatever the locale. */
export const grouped = (amount: bigint): string => amount.toString().replace(/\B(?=(\d{3})+$)/g, ',');

/** A template tag for messages that give figures: it groups the digits of every amount. */
export function figures(text: TemplateStringsArray, ...values: (string | number | bigint)[]): string {
  return String.raw({ raw: text }, ...values.map((value) => (typeof value === 'bigint' ? grouped(value) : value)));
}
