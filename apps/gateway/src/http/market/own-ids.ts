import type { Paging, QueryDeclaration } from '@payapay/api';
import type { AccountId, BrokerId } from '@payapay/kernel';
import { accountIdFor, accountIdOnMarket, jsonFor, type Namesakes } from '@payapay/messages';
import { cursorOf, keyIn } from '@payapay/paging';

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

/** An answer with accounts as a broker knows them (H8). A feed's messages were written so in the first place. */
export function answerFor(
  namesakes: Namesakes,
  broker: BrokerId,
  query: QueryDeclaration<unknown>,
  answer: unknown,
): unknown {
  if (answer === undefined || !namesakes.has(broker) || 'after' in query.fields) return answer;
  const own = JSON.parse(jsonFor(namesakes, broker, JSON.stringify(answer))) as { next?: string };
  if (own.next !== undefined) own.next = withIdsChanged(own.next, (id) => accountIdFor(namesakes, broker, id));
  return own;
}
