/** What each value in a snapshot starts with. */
export const TAG = {
  undefined: 0,
  null: 1,
  false: 2,
  true: 3,
  count: 4,
  float: 5,
  zero: 6,
  int64: 7,
  /** A bigint of any size, as a text. */
  digits: 8,
  text: 9,
  /** Followed by the number of an earlier `SHARED` value. */
  again: 10,
  /** The keys of the objects that have the next shape's number. A value follows. */
  shape: 11,
  object: 12,
  array: 13,
  set: 14,
  map: 15,
  smallMap: 16,
  typedArray: 17,
} as const;

/** Added to the tag of a value that others may refer to. Such values are numbered in order. */
export const SHARED = 0x40;
/** Added to the tag of a value whose members come after those of all that were put off before it. */
export const PUT_OFF = 0x80;
