import { foldId } from '@payapay/kernel';

const loosely = (folded: string): string => folded.toLowerCase().replace(/\s+/g, '');

/** Whether an id, already folded, holds the text that is searched for, as a part or as the `whole`, whatever the letter case and spaces. */
export function searchFor(text = '', whole = false): (folded: string) => boolean {
  const sought = loosely(foldId(text));
  if (sought === '') return () => true;
  return whole ? (folded) => loosely(folded) === sought : (folded) => loosely(folded).includes(sought);
}
