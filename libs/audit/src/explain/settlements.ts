import { type CashPart, type Event, type Folds, totalOf } from '@payapay/messages';
import { type Contract, contractOf, isOption, isProtected } from '@payapay/reference';
import type { Provision } from './articles';
import { type WatchedAccount, type Accounts, explainAs } from './accounts';
import { given, type Node, recorded, step, worked, ZERO } from './nodes';
import { moneyness, nodesOf, term, type Terms, under } from './terms';
import { feeParts } from './trades';

type Settled = Event<'Settled'>;

const PROVISIONS: Record<CashPart['kind'], Provision> = {
  goods: 'D5',
  penalty: 'D6',
  spotDifference: 'D6',
  cashSettlement: 'D7',
  inTheMoney: 'O9',
};

/** D6: the penalty on one contract of this value. */
function penaltyOn(terms: Terms, { product }: Contract, value: Node): Node {
  const rate = term(terms, product, 'term.rate', 'delivery.penalty', product.terms.delivery.penalty);
  return step('nearest', step('product', rate, value));
}

/** What one contract comes to. `price` is F or the strike, and `value` that times the size. */
function eachOf(
  terms: Terms,
  contract: Contract,
  { direction }: Settled,
  { kind, each }: CashPart,
  price: Node,
  value: Node,
): Node {
  const { product } = contract;
  const { size } = nodesOf(terms, contract);
  const paidOrReceived = (amount: Node): Node =>
    each < 0n
      ? recorded('delivery.paidEach', each, 'negative', [amount])
      : recorded('delivery.each', each, 'sum', [amount]);
  switch (kind) {
    case 'goods':
      return paidOrReceived(value);
    case 'penalty':
      return paidOrReceived(penaltyOn(terms, contract, value));
    case 'inTheMoney':
      return paidOrReceived(step('product', moneyness(terms, contract).inside, size));
    default: {
      const asset = terms.assetPrices.get(product.terms.asset) ?? price;
      const move = worked('move', 'difference', direction === 'long' ? [asset, price] : [price, asset]);
      return recorded('delivery.each', each, 'product', [move, size]);
    }
  }
}

/**
 * The cash and the fees of a delivery (D5 to D9) or an exercise (O9). How many contracts were delivered and how many
 * defaulted is the pairing's result, and stands as recorded.
 */
export function settle(watched: WatchedAccount, event: Settled, state: Accounts): void {
  const { symbol, direction, kind, contracts, delivered, defaulted, feeEach, feeShift, forfeit } = event;
  const { source } = state;
  const contract = contractOf(state.reference, symbol);
  const { size, strike, price: final = ZERO } = nodesOf(state, contract);
  const price = strike ?? final;
  const value = worked('value', 'product', [price, size]);
  const rule = (provision: Provision): Node['rule'] => under(isOption(contract) ? 'O9' : provision, contract);
  const asked = { source: watched.notices.get(symbol) };

  const cash = event.parts.map((part) => {
    const parts = [
      given('delivery.contracts', part.contracts, asked),
      eachOf(state, contract, event, part, price, value),
    ];
    const isHouseRule = part.kind === 'spotDifference' && isProtected(state.reference, 'defaulterPays');
    return worked(`delivery.${part.kind}`, 'product', parts, {
      rule: rule(isHouseRule ? 'H2' : PROVISIONS[part.kind]),
    });
  });
  const about = {
    symbol,
    direction,
    kind,
    contracts: `${contracts}`,
    delivered: `${delivered}`,
    defaulted: `${defaulted}`,
  };
  explainAs(watched, 'delivery', recorded('delivery.settlement', event.cash, 'sum', cash, { about, source }));

  const each = recorded('fees.each', totalOf(feeEach), 'sum', feeParts(state, contract, 'delivery', feeEach, value));
  const fees = [step('product', given('contracts', contracts), each)];
  if (feeShift !== 0n) {
    const shifted = given('contracts', feeEach.exchange === 0n ? 0n : feeShift / feeEach.exchange);
    const part = each.parts.find(({ key }) => key === 'fees.exchange') ?? ZERO;
    fees.push(recorded('fees.shift', feeShift, 'product', [shifted, part], { rule: under('D6', contract) }));
  }
  if (forfeit !== undefined) {
    const penalty = penaltyOn(state, contract, value);
    const unmet = given('contracts', penalty.value === '0' ? 0n : forfeit / BigInt(penalty.value));
    fees.push(recorded('fees.forfeit', forfeit, 'product', [unmet, penalty], { rule: under('H2', contract) }));
  }
  explainAs(
    watched,
    'fees',
    recorded('fees.settlement', totalOf(event.fees), 'sum', fees, { about: { symbol }, source, rule: rule('D5') }),
  );
  watched.notices.delete(symbol);
}

export function chargeStorage(
  watched: WatchedAccount,
  { symbol, receipt, warehouse, units, amount }: Event<'StorageCharged'>,
  state: Accounts,
): void {
  const parts = [given('units', units), state.storage.get(receipt) ?? ZERO];
  const details = {
    about: { receipt, warehouse },
    source: state.source,
    rule: under('D9', contractOf(state.reference, symbol)),
  };
  explainAs(watched, 'fees', recorded('fees.storage', amount, 'product', parts, details));
}

export const settlementFolds: Folds<Accounts> = {
  ReceiptRecorded: ({ storage, source }, { receipt, storagePerUnit = 0n }) =>
    storage.set(receipt, given('fees.perUnit', storagePerUnit, { source })),
};
