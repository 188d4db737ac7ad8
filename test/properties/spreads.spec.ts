import { initialMargin, marginRules, type MarginState } from '@payapay/apps/margin';
import { addTo, ensure, findIn, max, min, positive, sumOf } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import { isOption } from '@payapay/reference';
import { randomMarket, TestMarket, withCorrections } from '@payapay/testing/market';
import { onOffer, plainCredit, plainMargin, plainPairs, plainRequirement } from './plain-pairs';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 5) }, (_, seed) => 1 + seed);

/** What the markets have put to the test. */
const met = new Set<string>();

const viewOf = (state: MarginState, account: string) => marginRules.answers.account(state, { account }, 0);
const creditOnceFilled = (state: MarginState, account: string) => plainCredit(state, account, onOffer(state, account));

/** The requirement is the rule's, and the exposure holds the margin of every short option whose hedge is on offer. */
function checkAccount(state: MarginState, account: string) {
  const { required, exposure } = viewOf(state, account);
  expect([account, required]).toEqual([account, plainRequirement(state, account)]);
  const written = plainMargin(state, account, undefined, true);
  expect(exposure).toBeGreaterThanOrEqual(written - creditOnceFilled(state, account));
  for (const [kind, saves] of plainPairs(state, account)) if (saves > 0n) met.add(kind);
}

/** An order, a stop or an amendment that puts a credit at stake is funded without it. */
function checkOrder(state: MarginState, account: string, fold: () => void) {
  const before = creditOnceFilled(state, account);
  fold();
  const after = creditOnceFilled(state, account);
  if (after >= before || after >= plainCredit(state, account)) return;
  met.add('hedge offered');
  expect(viewOf(state, account).usable).toBeGreaterThanOrEqual(plainMargin(state, account) - after);
}

/** A sale that may write is funded as naked, on top of all that the account has written. */
function checkWriting(state: MarginState, { account, symbol, side, quantity, covered }: Event<'OrderFunded'>) {
  const { contract, figures, position, sells } = state.accounts.get(account).holdings.get(symbol);
  if (!isOption(contract) || side === 'buy' || covered || sells.open <= position) return;
  met.add('written');
  const writes = min(quantity, sells.open - positive(position)) * initialMargin(state, figures);
  const written = plainMargin(state, account, undefined, true) - creditOnceFilled(state, account);
  expect(viewOf(state, account).usable).toBeGreaterThanOrEqual(written + writes);
}

/** Even if no buy-back fills, the forced orders of one turn leave no account further short. */
function checkForced(state: MarginState, events: readonly Event[]) {
  const sold = new Map<string, Map<string, bigint>>();
  for (const { type, account, symbol, side, quantity } of events) {
    if (type !== 'OrderForced' && type !== 'LotOffered') continue;
    if (plainCredit(state, account) > 0n) met.add('forced');
    if (side === 'buy' && isOption(state.reference.contracts.get(symbol))) continue;
    const gone = ensure(sold, account, () => new Map());
    addTo(gone, symbol, quantity);
  }
  for (const [account, gone] of sold) {
    const most = max(plainRequirement(state, account), viewOf(state, account).usable);
    expect(plainRequirement(state, account, gone)).toBeLessThanOrEqual(most);
  }
}

/** Where only covered writers are admitted, an order that may write has the units or the futures. */
function checkCover(state: MarginState, { account, symbol, side, covered }: Event<'OrderFunded'>) {
  const { holdings } = state.accounts.get(account);
  const { contract, position, sells } = holdings.get(symbol);
  if (!contract.product.terms.option?.coveredOnly || side === 'buy' || sells.open <= position) return;
  met.add('covered only');
  if (!contract.future) return expect([covered, sells.covered]).toEqual([true, sells.open]);
  const { right } = contract.listing;
  const written = sumOf(holdings.values(), (each) =>
    each.contract.listing.right === right ? max(0n, (each.sells?.open ?? 0n) - each.position) : 0n,
  );
  const futures = holdings.get(contract.future.symbol).position * (right === 'call' ? 1n : -1n);
  expect(futures - onOffer(state, account).get(contract.future.symbol)).toBeGreaterThanOrEqual(written);
}

function accountsIn(event: Event): string[] {
  if (event.type === 'TradeBooked') return [event.buyer.account, event.seller.account];
  if (event.type === 'PositionTransferred') return [event.account, event.toAccount];
  return ['OrderFunded', 'LotsEnded', 'LotsBooked', 'PerformanceTested', 'AccountJudged'].includes(event.type)
    ? [event.account]
    : [];
}

it.each(SEEDS)('O11, O4: nothing leaves a short option less margined than its rule says, seed %i', async (seed) => {
  const plain = randomMarket(seed, { hedged: true, days: 4, commandsPerDay: 50, emergencies: seed % 3 === 0 });
  const market = await TestMarket.run(withCorrections(plain, seed));
  const state = marginRules.initial();
  for (const { events, at } of market.entries) {
    for (const event of events) {
      const fold = () => marginRules.evolve(state, event, at);
      if (event.type === 'OrderFunded') {
        checkOrder(state, event.account, fold);
        checkWriting(state, event);
        checkCover(state, event);
      } else if (event.type === 'AmendmentFunded') {
        checkOrder(state, findIn(state.orders, event.order).holding.account.id, fold);
      } else fold();
      for (const account of accountsIn(event)) checkAccount(state, account);
      if (event.type === 'AccountJudged' && state.dayIsEnding) {
        expect(event.required).toBe(plainRequirement(state, event.account));
      }
      if (event.type === 'Refused' && event.rule === 'O11') met.add('hedge kept');
      if (event.type === 'TradeBooked' && event.voids) met.add('void');
      if (['PositionTransferred', 'WriterAssigned', 'PerformanceTested'].includes(event.type)) met.add(event.type);
    }
    checkForced(state, events);
  }
});

it('the markets have every kind of pair, and every way of losing one', () => {
  expect([...met].sort()).toEqual([
    ...['PerformanceTested', 'PositionTransferred', 'WriterAssigned', 'covered only', 'forced', 'future'],
    ...['hedge kept', 'hedge offered', 'straddle', 'vertical', 'void', 'written'],
  ]);
});
