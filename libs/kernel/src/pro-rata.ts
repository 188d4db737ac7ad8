import { sumOf } from './amounts';

/**
 * Shares an amount by weight (D4): each share rounded down, and the rest by largest remainder. A tie goes to the earlier
 * claim, so give them in order of id. 7 over weights of 3, 3 and 2 is 3, 2 and 2. Weights that are all 0 get nothing.
 */
export function proRata<Claim>(
  amount: bigint,
  claims: readonly Claim[],
  weightOf: (claim: Claim) => bigint,
): { claim: Claim; share: bigint }[] {
  const weights = sumOf(claims, weightOf);
  if (weights === 0n) return claims.map((claim) => ({ claim, share: 0n }));
  const parts = claims.map((claim) => {
    const exact = weightOf(claim) * amount;
    return { claim, share: exact / weights, remainder: exact % weights };
  });
  const left = amount - sumOf(parts, ({ share }) => share);
  const byRemainder = parts
    .filter(({ remainder }) => remainder > 0n)
    .sort((a, b) => (a.remainder === b.remainder ? 0 : a.remainder > b.remainder ? -1 : 1));
  for (const part of byRemainder.slice(0, Number(left))) part.share += 1n;
  return parts;
}
