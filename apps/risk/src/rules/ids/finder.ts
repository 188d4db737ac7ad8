import { foldId, quoted } from '@payapay/kernel';
import { BadQuery } from '@payapay/runtime';

/** Finds ids however their letters and digits are typed. A misspelt one is refused, or it would pass for no risk. */
export function finder<Id extends string>(ids: Iterable<Id>, what: string): (id: Id) => Id {
  const spellings = new Map(Array.from(ids, (id) => [foldId(id), id]));
  return (id) => {
    const found = spellings.get(foldId(id));
    if (found === undefined) throw new BadQuery(what, `The market has no ${what} ${quoted(id)}`);
    return found;
  };
}
