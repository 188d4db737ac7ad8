/** The share of observations that a margin may fail to cover. */
export const TOLERATED_SHARE = 0.01;

/** Above this, chance gives such a count of breaches less than one time in twenty (chi-squared, one degree of freedom). */
export const KUPIEC_AT_95 = 3.841;

/** Kupiec's likelihood ratio of some breaches against 1%, to three decimals (X4). 6 in 251 give 3.527. */
export function kupiec(observations: number, breaches: number): number {
  const term = (count: number, share: number): number =>
    count === 0 ? 0 : count * Math.log(count / observations / share);
  const ratio = 2 * (term(breaches, TOLERATED_SHARE) + term(observations - breaches, 1 - TOLERATED_SHARE));
  return Number(Math.abs(ratio).toFixed(3));
}
