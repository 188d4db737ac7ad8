// A broker's program, as written for release 1. Lines may be added, but none changed: it must compile against every later one.
import {
  type Amount,
  type Answers,
  BadAnswer,
  type BrokerCommand,
  type Command,
  type CommandType,
  type DeliveryMessage,
  type DepthMessage,
  type DropCopyMessage,
  type DryRunReply,
  type ExecutionsMessage,
  type FeedPage,
  type MarginMessage,
  MarketClient,
  type MarketDataMessage,
  OrderBooks,
  type OrdersMessage,
  type Problem,
  type RefusalReason,
  type Reply,
  type SettlementMessage,
  topicName,
  type TradesMessage,
  type WhatIfQuestion,
} from 'payapay';

const quantity: Amount = '1';
const order: Command<'PlaceOrder'> = {
  type: 'PlaceOrder',
  ...{ order: 'from the package', account: 'alpha-saver', symbol: 'STEEL0209', side: 'buy', quantity },
};
export const question: WhatIfQuestion = { positions: [{ symbol: 'STEEL0209', side: 'sell', quantity: 2 }] };

export const mistakes: BrokerCommand[] = [
  // @ts-expect-error An order needs a quantity.
  { type: 'PlaceOrder', order: '1', account: 'A', symbol: 'S', side: 'buy' },
  // @ts-expect-error There is no such side.
  { ...order, side: 'both' },
  // @ts-expect-error JSON has no bigint.
  { ...order, quantity: 1n },
  // @ts-expect-error Only the operator pays money in.
  { type: 'Deposit', account: 'A', amount: 1 },
];

export const reasonOf = (reply: Reply | DryRunReply): [RefusalReason, string] | undefined =>
  reply.accepted ? undefined : [reply.reason, reply.messageFa];

export const sealOf = (message: SettlementMessage): unknown =>
  message.type === 'ReportSummary' ? message.seal : undefined;

export const seqOf = (
  message: MarketDataMessage | OrdersMessage | TradesMessage | MarginMessage | DeliveryMessage,
): number => message.seq;

// @ts-expect-error Only some types of message have a price.
export const priceOf = (message: ExecutionsMessage): string => message.price;

/** Sends an order, and then finds its fill in the broker's feed. */
export async function trade(address: string, key: string): Promise<object> {
  async function call<Answer>(path: string, command?: BrokerCommand): Promise<Answer> {
    const headers = { authorization: `Bearer ${key}` };
    const sending = command && { method: 'POST', body: JSON.stringify(command) };
    const response = await fetch(address + path, { headers, ...sending });
    if (!response.ok) throw new Error(((await response.json()) as Problem).detail);
    return (await response.json()) as Answer;
  }

  const { broker = '', commands } = await call<Answers['/v1/me']>('/v1/me');
  const feed = `/v1/brokers/${broker}/executions`;
  const { last } = await call<FeedPage<ExecutionsMessage>>(feed);
  const reply = await call<Reply>('/v1/commands', order);
  const { messages } = await call<Answers['/v1/brokers/{broker}/executions']>(`${feed}?after=${last}`);
  const fills = messages.flatMap((message) =>
    message.type === 'Fill' && message.order === order.order ? [message] : [],
  );
  return {
    allowed: commands.includes(order.type satisfies CommandType),
    accepted: reply.accepted,
    filled: fills.map((fill): string => fill.quantity),
    topic: topicName('payapay', { kind: 'executions', broker }),
  };
}

export const applied = (message: DepthMessage): void => new OrderBooks().apply(message);

/** Rests an order through the client, and finds it in the book, in the drop copy and by its id. */
export async function rest(address: string, key: string): Promise<object> {
  const market = new MarketClient({ address, key });
  const { symbol } = order;
  const { limits } = await market.get('/v1/contracts/{symbol}', { path: { symbol } });
  const { last } = await market.get('/v1/brokers/{broker}/drop-copy', { path: { broker: 'ALPHA' } });
  const reply = await market.send({ ...order, order: 'resting', price: limits?.lower });

  let inBook = false;
  for await (const { books } of market.depth(symbol)) {
    inBook = books.of(symbol).bids.some(({ price }) => price === limits?.lower);
    break;
  }
  let copied: DropCopyMessage | undefined;
  const parameters = { path: { broker: 'ALPHA' }, query: { after: last } };
  for await (copied of market.follow('/v1/brokers/{broker}/drop-copy', parameters)) {
    if (copied.type === 'OrderAccepted' && copied.order === 'resting') break;
  }
  const { status } = await market.get('/v1/orders/{order}', { path: { order: 'resting' } });
  const unknown = await market.get('/v1/orders/{order}', { path: { order: 'none' } }).catch((error: unknown) => error);
  return {
    accepted: reply.accepted,
    inBook,
    copied: copied?.type,
    status,
    unknown: unknown instanceof BadAnswer && unknown.problem.status,
  };
}

export function misuse(market: MarketClient): void {
  // @ts-expect-error The route needs its account.
  void market.get('/v1/accounts/{account}');
  // @ts-expect-error That route is no feed.
  market.follow('/v1/me', {});
}
