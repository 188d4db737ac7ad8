import { divideDown, type Rials } from '@payapay/kernel';
import { about, optional, rials, type ValuesOf, wholeNumber } from '@payapay/schema';

/** How near funds are to a call, which comes when they fall below the minimum. */
export const NEARNESS = {
  headroom: about(rials, 'Funds less the minimum.'),
  coverage: optional(
    wholeNumber,
    'Funds in basis points of the minimum, rounded down: below 10,000 is a call. None without a minimum.',
  ),
};
export type Nearness = ValuesOf<typeof NEARNESS>;

const BASIS_POINTS = 10_000n;

/** Funds of 1,050 against a minimum of 700 leave 350 of headroom, and cover it 15,000 basis points. */
export const nearness = (funds: Rials, minimum: Rials): Nearness => ({
  headroom: funds - minimum,
  coverage: minimum > 0n ? divideDown(funds * BASIS_POINTS, minimum) : undefined,
});

/** Without a minimum there is no coverage: such a deficit comes before all others, and such a surplus after. */
const tierOf = ({ coverage, headroom }: Nearness): number => (coverage !== undefined ? 1 : headroom < 0n ? 0 : 2);

/** The key by which the nearest to a call comes first. */
export const nearnessKey = (of: Nearness, id: string): [number, bigint, bigint, string] => [
  tierOf(of),
  of.coverage ?? 0n,
  of.headroom,
  id,
];
