const PLACES = 6;

/** A part of a whole, to six decimals; 0 of nothing. */
export const shareOf = (part: bigint | number, whole: bigint | number): number =>
  Number(whole) === 0 ? 0 : Number((Number(part) / Number(whole)).toFixed(PLACES));
