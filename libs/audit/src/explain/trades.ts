import { abs, known, type Quantity } from '@payapay/kernel';
import {
  type Event,
  FEE_EARNERS,
  type FeeRecipient,
  type Fees,
  type Folds,
  isOffBook,
  type OffBookKind,
  paysFees,
  totalOf,
  type TradeLeg,
} from '@payapay/messages';
import { type Contract, contractOf, isOption } from '@payapay/reference';
import type { Move } from '../log/moves';
import { type WatchedAccount, type Accounts, explainAs, holdingOf, noCharges } from './accounts';
import { type Provision, ruleOf } from './articles';
import type { Key } from './labels';
import { type Details, given, type Node, recorded, step, together, worked } from './nodes';
import { carriedIn } from './positions';
import { sized, nodesOf, term, type Terms, under } from './terms';

/** Trade fees (V2) and delivery fees (D5): for each recipient, nearest(value × rate) plus its amount for each contract. Tax also has the VAT on each fee. */
export function feeParts(
  terms: Terms,
  { product }: Contract,
  kind: 'trade' | 'delivery',
  fees: Fees,
  value: Node,
  contracts?: Node,
): Node[] {
  const flat = kind === 'trade' ? 'perContract' : 'deliveryPerContract';
  const shareOf = (whole: Node, path: string, rate: string): Node =>
    step('nearest', step('product', whole, term(terms, product, 'term.rate', `fees.${path}`, rate)));
  const ownParts = (recipient: FeeRecipient): Node[] => {
    const [rate, amount] = [product.terms.fees[kind]?.[recipient], product.terms.fees[flat]?.[recipient]];
    const parts: Node[] = [];
    if (rate !== undefined) parts.push(shareOf(value, `${kind}.${recipient}`, rate));
    if (amount !== undefined) {
      const each = term(terms, product, 'term.amount', `fees.${flat}.${recipient}`, amount);
      parts.push(contracts ? step('product', contracts, each) : each);
    }
    return parts;
  };
  const feeTo = (recipient: FeeRecipient, parts = ownParts(recipient)): Node[] => {
    const fee = fees[recipient] ?? 0n;
    return parts.length === 0 && fee === 0n ? [] : [recorded(`fees.${recipient}`, fee, 'sum', parts)];
  };
  const vat = FEE_EARNERS.flatMap((earner) => {
    const share = product.terms.fees.vat?.[earner];
    return share === undefined ? [] : feeTo(earner).map((fee) => shareOf(fee, `vat.${earner}`, share));
  });
  return [...FEE_EARNERS.flatMap((earner) => feeTo(earner)), ...feeTo('tax', [...ownParts('tax'), ...vat])];
}

/** The rule by which each kind of off-book trade is made. */
const OFF_BOOK: Record<OffBookKind, Provision> = { external: 'E2', block: 'E2', portfolio: 'F5', tearUp: 'F5' };

/** One side of a trade follows from that side's own order, whichever order set it off. */
function detailsOf(
  { source }: Accounts,
  watched: WatchedAccount,
  { trade }: Event<'TradeBooked'>,
  { order }: TradeLeg,
): Details {
  const kind = watched.offBook.get(trade);
  if (kind) return { about: { trade, kind }, source, rule: ruleOf(OFF_BOOK[kind]) };
  if (order === undefined) return { about: { trade }, source };
  const placed = watched.orders.get(order);
  return {
    about: { trade, order },
    source: { ...source, cause: placed?.cause, sender: placed?.sender },
    isIncomplete: watched.isFromCheckpoint && !placed,
  };
}

function charge(
  state: Accounts,
  watched: WatchedAccount,
  event: Event<'TradeBooked'>,
  move: Move,
  leg: TradeLeg,
  details: Details,
): void {
  const { trade, symbol, price, voids, premium } = event;
  const contract = contractOf(state.reference, symbol);
  const contracts = given('contracts', abs(move.quantity));
  const value = worked('value', 'product', [given('tradePrice', price), ...sized(state, contract), contracts]);
  const total = totalOf(leg.fees);
  if (voids === undefined) {
    // The trades of an auction or a tear-up pay no fees (E1).
    const kind = watched.offBook.get(trade);
    const isFree = kind !== undefined && !paysFees(kind);
    const parts = isFree ? [] : feeParts(state, contract, 'trade', leg.fees, value, contracts);
    const fees = recorded('fees.trade', total, 'sum', parts, {
      ...details,
      rule: under(isFree ? 'E1' : 'V2', contract),
    });
    watched.tradeFees[0]?.set(trade, fees);
    watched.charges.fees.push(fees);
  } else {
    const paid = watched.tradeFees.flatMap((day) => day.get(voids) ?? []);
    const [about, isIncomplete] = [{ trade, voids }, watched.isFromCheckpoint && paid.length === 0];
    watched.charges.fees.push(
      recorded('fees.refund', total, 'negative', paid, {
        ...details,
        about,
        isIncomplete,
        rule: under('T13', contract),
      }),
    );
  }
  if (premium === undefined) return;
  const [received, operation] = move.quantity > 0n ? ([-premium, 'negative'] as const) : ([premium, 'sum'] as const);
  watched.charges.premium.push(
    recorded('premium.trade', received, operation, [value], { ...details, rule: under('O2', contract) }),
  );
}

export const gainOn =
  (key: Key, quantity: Quantity | Node, from: Node, details?: Details) =>
  (price: Node): Node => {
    const contracts = typeof quantity === 'bigint' ? given('contracts', quantity) : quantity;
    return worked(key, 'product', [contracts, worked('move', 'difference', [price, from])], details);
  };

/** Today's trades go with a position. The account that takes it is shown their sums, and nothing of the giver. */
function transfer(
  state: Accounts,
  watched: WatchedAccount,
  { account }: Event<'PositionTransferred'>,
  { symbol, quantity }: Move,
): void {
  const holding = holdingOf(watched, symbol);
  const details = { source: state.source };
  holding.moves.push(given('position.transferred', quantity, details));
  if (watched.account === account) return void (holding.unmarked = []);
  const { bought, cost } = state.lots.of(account, symbol);
  if (isOption(contractOf(state.reference, symbol)) || (bought === 0n && cost === 0n)) return;
  holding.unmarked.push((price) => {
    const parts = [step('product', given('contracts', bought), price), given('variation.cost', cost)];
    return worked('variation.transferred', 'difference', parts, details);
  });
}

/** The difference that a corrected settlement price makes to the position carried (B2). */
export function markAgain(
  watched: WatchedAccount,
  { symbol, date, amount, carried }: Event<'VariationCorrected'>,
  state: Accounts,
): void {
  const contract = contractOf(state.reference, symbol);
  const { size, price, uncorrected } = nodesOf(state, contract);
  const gain = gainOn(
    'step',
    carriedIn(watched, symbol, carried, date),
    known(uncorrected, 'the price that was corrected'),
  )(known(price, 'the new price'));
  const details = { about: { symbol, date }, source: state.source, rule: under('B2', contract) };
  explainAs(watched, 'variation', recorded('variation.corrected', amount, 'product', [size, ...gain.parts], details));
}

/** Takes in one change of a watched account's position. */
export function takeMove(state: Accounts, watched: WatchedAccount, event: Event, move: Move): void {
  const { symbol, quantity, price } = move;
  const holding = holdingOf(watched, symbol);
  const isMarked = price !== undefined && !isOption(contractOf(state.reference, symbol));
  if (event.type === 'PositionTransferred') return transfer(state, watched, event, move);
  if (event.type === 'LotLoaded') {
    const details = { about: { date: event.date }, source: state.source };
    return void holding.moves.push(given('position.loaded', quantity, details));
  }
  if (event.type === 'TradeBooked') {
    const leg = quantity > 0n ? event.buyer : event.seller;
    const details = detailsOf(state, watched, event, leg);
    holding.moves.push(given('position.trade', quantity, details));
    const key = quantity > 0n ? 'variation.bought' : 'variation.sold';
    if (isMarked) holding.unmarked.push(gainOn(key, quantity, given('tradePrice', price), details));
    return charge(state, watched, event, move, leg, details);
  }
  const details = {
    about: { symbol, origin: event.type === 'LotsBooked' ? event.origin : event.type },
    source: state.source,
  };
  holding.moves.push(given('position.other', quantity, details));
  if (isMarked) holding.unmarked.push(gainOn('variation.booked', quantity, given('tradePrice', price), details));
  if (event.type === 'LotsBooked' && event.premium !== undefined) {
    const parts = [
      given('contracts', -quantity),
      given('tradePrice', event.price),
      ...sized(state, contractOf(state.reference, symbol)),
    ];
    watched.charges.premium.push(recorded('premium.booked', event.premium, 'product', parts, details));
  }
}

/**
 * A day's gain or loss in one contract (V1). The prices and the size are those that the log had set by then, and not
 * the copies in the event.
 */
export function mark(
  watched: WatchedAccount,
  { symbol, amount, carried, previous, bought, deferred }: Event<'VariationDue'>,
  state: Accounts,
): void {
  const { source, reference } = state;
  const contract = contractOf(reference, symbol);
  const nodes = nodesOf(state, contract);
  const cause = source.cause?.type;
  const { size, price: marking } = (cause === 'ApplyAction' ? nodes.unadjusted : undefined) ?? nodes;
  const price = known(marking, `the price of ${symbol}`);
  const holding = holdingOf(watched, symbol);
  const details = { about: { symbol }, source };
  const { unmarked } = holding;
  holding.unmarked = [];
  if (cause === 'Exercise') {
    const strike = known(nodesOf(state, { symbol: state.exercising }).strike, 'the strike');
    const parts = [size, ...gainOn('step', bought, strike)(price).parts];
    return explainAs(
      watched,
      'variation',
      recorded('variation.exercise', amount, 'product', parts, { ...details, rule: under('O9', contract) }),
    );
  }
  const from = cause === 'ApplyAction' || previous === undefined || carried === 0n ? undefined : nodes.marked;
  const onCarried = from
    ? [gainOn('variation.carried', carriedIn(watched, symbol, carried, reference.today), from)]
    : [];
  const gains = [...onCarried, ...unmarked].map((gain) => gain(price));
  const parts = [size, together('variation.perUnit', gains)];
  const node = recorded('variation.contract', amount, 'product', parts, { ...details, rule: under('V1', contract) });
  if (deferred) watched.charges.variation.push(node);
  else explainAs(watched, 'variation', node);
}

/**
 * The day's fees, premiums and deferred marks. A fee stays with the broker that earned it (F4), so a moved account may be charged in
 * several events, which are explained as one sum.
 */
export function postCharges(
  watched: WatchedAccount,
  { fees, premium }: Pick<Event<'ChargesPosted'>, 'fees' | 'premium'>,
  source?: Accounts['source'],
): void {
  const { charges, posted } = watched;
  watched.charges = noCharges();
  for (const node of charges.variation) explainAs(watched, 'variation', node);
  for (const [purpose, key, amount] of [
    ['fees', 'fees.trades', totalOf(fees)],
    ['premium', 'premium.posted', premium],
  ] as const) {
    const sum = posted[purpose];
    if (sum) {
      sum.value = `${BigInt(sum.value) + amount}`;
      sum.parts = sum.parts.concat(charges[purpose]);
    } else if (charges[purpose].length > 0 || amount !== 0n) {
      explainAs(watched, purpose, (posted[purpose] = recorded(key, amount, 'sum', charges[purpose], { source })));
    }
  }
}

const NOTHING = { fees: { broker: 0n, exchange: 0n, regulator: 0n }, premium: 0n };

export const tradeFolds: Folds<Accounts> = {
  Traded({ accounts }, { trade, kind, buyer, seller }) {
    if (isOffBook(kind)) for (const account of [buyer, seller]) accounts.get(account)?.offBook.set(trade, kind);
  },
  Exercise: (state, { symbol }) => (state.exercising = symbol),
  // Charges that come to nothing have no event.
  Judge: ({ accounts }) => accounts.forEach((watched) => postCharges(watched, NOTHING)),
};
