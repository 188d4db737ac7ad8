import type { FEED_QUERIES, FeedPage, FeedQuestion } from '@payapay/api';
import { accountIdFor, toWire } from '@payapay/messages';
import { type Answers, BadQuery } from '@payapay/runtime';
import type { Feed } from '@payapay/topics';
import { publishedBook, publishedBooks } from '../depth/books';
import type { ReadModel } from '../read-model';
import { parseStored } from '../store/faults';
import { seqOf } from '../store/numbering';
import { sizeOf } from './paging';

const ACCOUNT_FIELD = /"account":("(?:[^"\\]|\\.)*")/;

function checked(after = 0): number {
  if (Number.isSafeInteger(after) && after >= 0) return after;
  throw new BadQuery('after', 'after must be a seq: a whole number from 0');
}

function feedPage<Message>({ feeds }: ReadModel, feed: Feed, { after, limit }: FeedQuestion): FeedPage<Message> {
  const messages = feeds.read(feed, checked(after), sizeOf(limit)).map((json) => parseStored<Message>(json));
  return { messages, last: feeds.tailOf(feed).last };
}

/**
 * A page of the messages that are wanted, and of any notice of a restore. It looks through one
 * reading at most, so it may be empty, and says how far it has got.
 */
function filteredPage<Message>(
  { feeds }: ReadModel,
  feed: Feed,
  { after, limit }: FeedQuestion,
  isWanted: (json: string) => boolean,
): FeedPage<Message> {
  const [messages, size] = [[] as Message[], sizeOf(limit)];
  let latest: string | undefined;
  for (latest of feeds.read(feed, checked(after), Infinity)) {
    if (isWanted(latest) || latest.includes('"type":"MarketRestored"')) messages.push(parseStored<Message>(latest));
    if (messages.length === size) break;
  }
  return { messages, last: feeds.tailOf(feed).last, through: latest === undefined ? checked(after) : seqOf(latest) };
}

export const feedAnswers: Pick<Answers<ReadModel, 'reports'>, keyof typeof FEED_QUERIES> = {
  settlement: (model, { broker, ...question }) =>
    model.state.brokers.has(broker) ? feedPage(model, { kind: 'settlement', broker }, question) : undefined,
  executions: (model, { broker, ...question }) =>
    model.state.brokers.has(broker) ? feedPage(model, { kind: 'executions', broker }, question) : undefined,
  dropCopy(model, { broker, accounts, ...question }) {
    const { brokers, namesakes } = model.state;
    if (!brokers.has(broker)) return undefined;
    if (!accounts) return feedPage(model, { kind: 'drop-copy', broker }, question);
    const wanted = new Set(accounts.map((account) => JSON.stringify(accountIdFor(namesakes, broker, account))));
    const isWanted = (json: string): boolean => wanted.has(ACCOUNT_FIELD.exec(json)?.[1] ?? '');
    return filteredPage(model, { kind: 'drop-copy', broker }, question, isWanted);
  },
  marketData: (model, question) => feedPage(model, { kind: 'market-data' }, question),
  operatorFeed: (model, question) => feedPage(model, { kind: question.topic }, question),

  depth(model, { symbol, ...question }) {
    if (symbol === undefined) return feedPage(model, { kind: 'depth' }, question);
    const mark = `"type":"DepthChanged","symbol":${JSON.stringify(symbol)},`;
    return filteredPage(model, { kind: 'depth' }, question, (json) => json.includes(mark));
  },
  depthSnapshot: ({ state, feeds }, { symbol }) => ({
    seq: feeds.tailOf({ kind: 'depth' }).last,
    books: toWire(symbol === undefined ? publishedBooks(state) : [publishedBook(state, symbol) ?? []].flat()),
  }),
};
