import { type BrokerId, foldId, QUALIFIER } from '@payapay/kernel';

/**
 * An account id or a bank reference with the broker whose it is (H8): `1001 (@K2)`. Without a broker, `1001 (@)` means
 * the one that the market itself knows as `1001`.
 */
export const qualified = <Id extends string>(id: Id, broker: BrokerId = ''): Id => `${id}${QUALIFIER}${broker})` as Id;

/** The parts that `qualified` joined. An id that is not qualified has no `broker`. */
export function partsOf<Id extends string>(given: Id): { id: Id; broker?: BrokerId } {
  const at = given.indexOf(QUALIFIER);
  if (at < 0 || !given.endsWith(')')) return { id: given };
  return { id: given.slice(0, at) as Id, broker: given.slice(at + QUALIFIER.length, -1) };
}

/** Whether a new id could pass for a qualified one, in any spelling. */
export const looksQualified = (id: string): boolean => foldId(id).includes(QUALIFIER);

/** A text with a broker's ids as that broker gave them. */
export const textFor = (broker: BrokerId | undefined, text: string): string =>
  broker !== undefined && text.includes(QUALIFIER) ? text.replaceAll(qualified('', broker), '') : text;
