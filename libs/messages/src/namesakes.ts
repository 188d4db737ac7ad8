import { type AccountId, type BrokerId, ensure, foldId, QUALIFIER } from '@payapay/kernel';
import type { Event } from './catalogue';
import { partsOf, qualified, textFor } from './qualified-ids';

/**
 * Where one broker's ids for accounts are not the market's (H8). If K1 has `1001` and K2 then opens a `1001` too, the
 * market knows the second as `1001 (@K2)`. Should the first later move to K2, K2 knows it as `1001 (@)`.
 */
export interface BrokersIds {
  /** The market's id of each account that the broker opened under an id in use, by the broker's id, folded. */
  opened: Map<string, AccountId>;
  /** The accounts that came to it with one of those ids. */
  arrived: Set<AccountId>;
}

/** A broker whose ids are all the market's has no entry. */
export type Namesakes = Map<BrokerId, BrokersIds>;

export function noteOpened(namesakes: Namesakes, { account, broker }: Event<'AccountOpened'>): void {
  const parts = partsOf(account);
  if (parts.broker !== broker) return;
  const ids = ensure(namesakes, broker, (): BrokersIds => ({ opened: new Map(), arrived: new Set() }));
  ids.opened.set(foldId(parts.id), account);
}

export function noteMoved(namesakes: Namesakes, { account, toBroker }: Event<'AccountMoved'>): void {
  const ids = namesakes.get(toBroker);
  if (ids?.opened.has(foldId(account))) ids.arrived.add(account);
}

/** The id by which a broker knows an account. */
export function accountIdFor(namesakes: Namesakes, broker: BrokerId, account: AccountId): AccountId {
  if (namesakes.get(broker)?.arrived.has(account)) return qualified(account);
  const parts = partsOf(account);
  return parts.broker === broker ? parts.id : account;
}

/** The market's id for the one that a broker gives, whether or not there is such an account. */
export function accountIdOnMarket(namesakes: Namesakes, broker: BrokerId, given: AccountId): AccountId {
  const ids = namesakes.get(broker);
  const parts = partsOf(given);
  const id = parts.broker === broker ? parts.id : given;
  if (parts.broker === '' && ids?.arrived.has(parts.id)) return parts.id;
  return ids?.opened.get(foldId(id)) ?? id;
}

/** A row with its own fields as a broker knows them. It is the same object if nothing in it can differ. */
export function rowFor<Row extends object>(namesakes: Namesakes, broker: BrokerId, row: Row): Row {
  if (!namesakes.has(broker) && !('reference' in row)) return row;
  const known = (key: string, text: string): string => {
    if (key === 'account') return accountIdFor(namesakes, broker, text);
    return key === 'reference' ? partsOf(text).id : textFor(broker, text);
  };
  const fields = Object.entries(row).map(([key, value]) => [
    key,
    typeof value === 'string' ? known(key, value) : (value as unknown),
  ]);
  return Object.fromEntries(fields) as Row;
}

const ACCOUNT_FIELD = /"account":("(?:[^"\\]|\\.)*")/g;
const REFERENCE_FIELD = /"reference":("(?:[^"\\]|\\.)*")/g;

/**
 * JSON with every account and bank reference as a broker knows it, in fields and in messages alike. A moved account's
 * reference does not name the broker that it has left (F4).
 */
export function jsonFor(namesakes: Namesakes, broker: BrokerId, json: string): string {
  const arrived = namesakes.get(broker)?.arrived;
  const renamed = arrived?.size
    ? json.replace(ACCOUNT_FIELD, (field, quoted: string) => {
        const account = JSON.parse(quoted) as AccountId;
        return arrived.has(account) ? `"account":${JSON.stringify(qualified(account))}` : field;
      })
    : json;
  if (!renamed.includes(QUALIFIER)) return renamed;
  return renamed
    .replace(
      REFERENCE_FIELD,
      (_, quoted: string) => `"reference":${JSON.stringify(partsOf(JSON.parse(quoted) as string).id)}`,
    )
    .replaceAll(JSON.stringify(qualified('', broker)).slice(1, -1), '');
}
