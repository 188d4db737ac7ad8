import type { Acceptance, QuoteResult, Reply } from '@payapay/api';
import { type BrokerId, ensure, type OrderId, type Quantity, timestampOf } from '@payapay/kernel';
import {
  brokerOrderId,
  commandIn,
  type Entry,
  type Event,
  fillsOrders,
  isCommand,
  type RecordedCommand,
} from '@payapay/messages';

export interface Answered {
  command: RecordedCommand;
  reply: Reply;
}

interface Progress {
  reply: Acceptance | QuoteResult;
  /** Unknown until matching has taken the order or its amendment. */
  quantity?: Quantity;
  filled: Quantity;
}

function noteResult(reply: Acceptance, event: Event): void {
  switch (event.type) {
    case 'ContractListed':
      return void (reply.symbols ??= []).push(event.symbol);
    case 'Traded':
      if (event.venueTrade !== undefined) reply.trade = event.trade;
      return;
    case 'ActionAnnounced':
      return void (reply.action = event.action);
    case 'Withdrawn':
    case 'CollateralWithdrawn':
    case 'FundPaidOut':
    case 'FeesPaidOut':
      if (event.paymentOrder !== undefined) reply.paymentOrder = event.paymentOrder;
      return;
    case 'PaymentsSent':
      return void (reply.paymentFile = event.paymentFile);
    case 'DatesMoved':
      return void Object.assign(reply, { moved: event.moves }, event.more && { movedBesides: event.more });
    case 'ApprovalAsked':
      return void Object.assign(reply, { pending: true, approval: event.approval });
    case 'JointlyDecided':
      return void (reply.covers = event.covers);
    case 'Warned':
      return void (reply.warnings ??= []).push({ kind: event.kind, message: event.message });
    case 'CancelOrders':
      return void (reply.cancelled = 0);
    case 'ReplaceQuotes':
      return void Object.assign(reply, { cancelled: 0, quotes: [] });
    case 'OrderEnded':
      if (reply.cancelled !== undefined && (!reply.quotes || event.why === 'requoted')) reply.cancelled += 1;
  }
}

/** Follows a round's events into the replies to its commands. */
class Answers {
  readonly answered: Answered[] = [];
  /** For each event of the round, the command that it goes back to. */
  private readonly origins: (Answered | undefined)[] = [];
  private readonly orders = new Map<OrderId, Progress>();

  constructor(
    private readonly stamp: Pick<Reply, 'entry' | 'at'>,
    private readonly first: number,
  ) {}

  take(event: Event, cause: number): void {
    const origin = cause === 0 ? this.begin(event) : this.origins[cause - this.first];
    this.origins.push(origin);
    if (!origin) return;
    if (event.type === 'Refused' || event.type === 'CommandRefused') {
      const { reason, rule, message } = event;
      origin.reply = { accepted: false, reason, rule, message, ...this.stamp };
    } else {
      // An approval gives the reply of the command that it lets through.
      if (origin.command.type === 'Approve' && isCommand(event)) origin.reply = this.acceptanceOf(event);
      if (origin.reply.accepted) noteResult(origin.reply, event);
      if (origin.reply.accepted && origin.reply.quotes) this.followQuotes(origin.reply.quotes, event);
      this.followOrders(event);
    }
  }

  private begin(event: Event): Answered | undefined {
    const command = commandIn(event);
    if (!command) return undefined;
    const answered = { command, reply: this.acceptanceOf(event) };
    this.answered.push(answered);
    return answered;
  }

  private acceptanceOf(event: Event): Acceptance {
    const { entry, at } = this.stamp;
    if (event.type !== 'PlaceOrder' && event.type !== 'AmendOrder' && event.type !== 'CancelOrder')
      return { accepted: true, entry, at };
    const { order } = event;
    // An order that is placed and cancelled in one round has the same status in both replies.
    return ensure(this.orders, order, (): Progress => ({
      reply: { accepted: true, entry, at, order, status: 'open', filled: '0', fills: [] },
      filled: 0n,
    })).reply as Acceptance;
  }

  private followQuotes(results: QuoteResult[], event: Event): void {
    if (event.type === 'OrderFunded') {
      const { symbol, side, order } = event;
      const reply: QuoteResult = { symbol, side, accepted: true, order, status: 'open', filled: '0', fills: [] };
      this.orders.set(order, { reply, filled: 0n });
      results.push(reply);
    } else if (event.type === 'QuoteRefused') {
      const { symbol, side, order, reason, rule, message } = event;
      results.push({ symbol, side, accepted: false, order, reason, rule, message });
    }
  }

  private followOrders(event: Event): void {
    if (event.type === 'Traded' && fillsOrders(event.kind)) {
      this.fill(event.buyOrder, event);
      this.fill(event.sellOrder, event);
    }
    if (event.type !== 'OrderAccepted' && event.type !== 'OrderAmended' && event.type !== 'OrderEnded') return;
    const progress = this.orders.get(event.order);
    if (!progress) return;
    if (event.type === 'OrderEnded') progress.reply.status = event.status;
    else progress.quantity = event.quantity;
    if (event.type === 'OrderAccepted') return;
    progress.filled = event.filled;
    progress.reply.filled = `${event.filled}`;
  }

  private fill(order: OrderId, { trade, price, quantity }: Event<'Traded'>): void {
    const progress = this.orders.get(order);
    if (!progress) return;
    const { reply } = progress;
    progress.filled += quantity;
    reply.filled = `${progress.filled}`;
    reply.fills?.push({ trade, price: `${price}`, quantity: `${quantity}` });
    if (progress.filled === progress.quantity) reply.status = 'filled';
  }
}

const withOwnId = <Result extends { order?: OrderId }>(result: Result, broker: BrokerId): Result =>
  result.order === undefined ? result : { ...result, order: brokerOrderId(result.order, broker) };

/** A reply with orders' ids as a broker knows them. */
export function replyFor(broker: BrokerId | undefined, reply: Reply): Reply {
  if (broker === undefined || !reply.accepted) return reply;
  return reply.quotes
    ? { ...reply, quotes: reply.quotes.map((side) => withOwnId(side, broker)) }
    : withOwnId(reply, broker);
}

/** The replies to a finished round's commands, in their order. They follow from the log alone. */
export function answersIn(round: readonly Entry[]): Answered[] {
  const [opening] = round;
  if (!opening) return [];
  const answers = new Answers({ entry: opening.number, at: timestampOf(opening.at) }, opening.first);
  for (const { events, causes } of round) events.forEach((event, index) => answers.take(event, causes[index] ?? 0));
  return answers.answered;
}
