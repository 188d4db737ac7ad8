import { DEFAULT_PAGE_SIZE } from '@payapay/api';
import { type AccountId, foldId } from '@payapay/kernel';
import { textFor } from '@payapay/messages';
import { badCursor, cursorOf, searchFor, textsIn } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import { type AccountRecord, hasEverHad } from '../state';

/** The cursor names the last account given. Its place in the market's list would tell a broker how many others have. */
export const accountList: Answers<ReadModel, 'reports'>['accounts'] = ({ state }, question, _now, checkBudget) => {
  const { broker, search, whole, cursor, limit = DEFAULT_PAGE_SIZE } = question;
  const after = cursor === undefined ? undefined : state.accounts.get(textsIn(cursor, 1)[0] as AccountId);
  if (cursor !== undefined && !(after && (broker === undefined || hasEverHad(broker, after)))) throw badCursor();
  const isSought = searchFor(search, whole);
  const isWanted = ({ account }: AccountRecord): boolean => {
    checkBudget();
    return isSought(textFor(broker, foldId(account)));
  };
  const found: number[] = [];
  let start = 0;
  for (let place = 0; place < state.accounts.size; place++) {
    const record = state.accounts.at(place);
    if ((broker === undefined || record.broker === broker) && (search === undefined || isWanted(record)))
      found.push(place);
    if (place === after?.place) start = found.length;
  }
  const page = found.slice(start, start + limit).map((place) => state.accounts.at(place));
  const items = page.map((record) => ({ account: record.account, broker: record.broker }));
  const last = start + limit < found.length ? items.at(-1) : undefined;
  return { items, next: last && cursorOf([last.account]), total: found.length };
};
