/**
 * What a command may hold at most, so that none that is accepted can make an event too large to store or a step too
 * long to finish. The limits on digits and years are the kernel's.
 */
export const LIMITS = {
  /** Characters of an id. */
  id: 64,
  /** Of an id that the exchange may have made from others: a strike's symbol, a trade, a broker's own order. */
  madeId: 300,
  /** What the exchange may add to an account's id or a bank's reference: ` (@BROKER)`. */
  qualifier: 68,
  /** Of a name, an address or a bank's reference. */
  name: 300,
  /** Of a reason or a complaint. */
  text: 2000,
  /** A band, a margin rate, a penalty or an add-on: ten times the value. */
  rate: '10',
  minutes: 24 * 60,
  businessDays: 60,
  strikesEachSide: 50,
  /** That a product's rule keeps listed. */
  maturities: 24,
  exerciseDays: 400,
  /** That a key is held to. */
  accountsOfAKey: 100,
  /** The symbols of one `ReplaceQuotes`. */
  quotes: 100,
  /** Objects and lists within each other. */
  depth: 16,
  /** Characters of a line in a scenario. */
  line: 1_000_000,
} as const;
