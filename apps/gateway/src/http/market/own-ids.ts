import type { Paging, QueryDeclaration } from '@payapay/api';
import { type AccountId, type BrokerId, QUALIFIER } from '@payapay/kernel';
import { accountIdFor, accountIdOnMarket, jsonFor, type Namesakes } from '@payapay/messages';
import { cursorOf, keyIn } from '@payapay/paging';
import { bufferOf } from '@payapay/queries';

/** A cursor holds its last item's key, which may have an account's id in it. A cursor that is a number has none. */
function withIdsChanged(cursor: string, change: (id: AccountId) => AccountId): string {
  if (/^\d+$/.test(cursor)) return cursor;
  return cursorOf(keyIn(cursor).map((part) => (typeof part === 'string' ? change(part) : part)));
}

/** A broker's question with the market's ids in its cursor (H8). */
export function withMarketsCursor<Question>(namesakes: Namesakes, broker: BrokerId, question: Question): Question {
  const { cursor } = question as Paging;
  if (cursor === undefined || !namesakes.has(broker)) return question;
  return { ...question, cursor: withIdsChanged(cursor, (id) => accountIdOnMarket(namesakes, broker, id)) };
}

/** An answer's JSON with accounts as a broker knows them (H8). A feed's messages were written so in the first place. */
export function answerFor(
  namesakes: Namesakes,
  broker: BrokerId,
  query: QueryDeclaration<unknown>,
  json: Uint8Array,
): Uint8Array {
  const bytes = bufferOf(json);
  if ('after' in query.fields || (!namesakes.has(broker) && !bytes.includes(QUALIFIER))) return json;
  const text = jsonFor(namesakes, broker, bytes.toString());
  if (!('cursor' in query.fields) || !namesakes.has(broker)) return Buffer.from(text);
  const page = JSON.parse(text) as { next?: string };
  if (page.next !== undefined) page.next = withIdsChanged(page.next, (id) => accountIdFor(namesakes, broker, id));
  return Buffer.from(JSON.stringify(page));
}
