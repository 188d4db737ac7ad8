import { type BrokerId, ensure, type Quantity, sortedById } from '@payapay/kernel';
import { type Event, isClientPurpose, type Purpose } from '@payapay/messages';
import { type Contract, contractOf, isOption, type Product } from '@payapay/reference';
import { ruleOf } from './articles';
import { type WatchedAccount, type Accounts, countsUpwards, type Holding } from './accounts';
import type { AccountFigure } from './figure-names';
import { type Assigned, coveredIn, type Held } from './holdings';
import type { Margins } from './margins';
import { given, type Node, recorded, type Source, step, worked, ZERO } from './nodes';
import { creditOf, pairsOf } from './pairs';
import { positionOf } from './positions';
import { term, under } from './terms';

export type Day = Accounts & Margins;

/** Between day ends, an account's contracts that were opened today, and a short option's margin until its first (O3). */
export interface Unsettled {
  contractsIn: (contract: Contract) => Quantity;
  marginOf: (option: Contract) => Node;
}

/** A column of accounts.csv: its value is the sum of the day's postings, as there. */
function column({ totals, columns }: WatchedAccount, purpose: Purpose): Node {
  const received = totals.get(purpose) ?? 0n;
  // No client's account holds collateral. Each other purpose must have a label of its own.
  const key = isClientPurpose(purpose) ? purpose : 'movements';
  return recorded(key, countsUpwards(purpose) ? -received : received, 'sum', columns.get(purpose) ?? [], {
    about: { purpose },
  });
}

export function balanceOf(watched: WatchedAccount): Node {
  const columns = [...new Set([...watched.totals.keys(), ...watched.columns.keys()])].map((purpose) =>
    countsUpwards(purpose) ? worked('balance.paid', 'negative', [column(watched, purpose)]) : column(watched, purpose),
  );
  const parts = [watched.opening, ...columns];
  return watched.called
    ? recorded('balance', watched.called.event.funds, 'sum', parts)
    : worked('balance', 'sum', parts);
}

function uncoveredOf(contract: Contract, held: Node, covered: Quantity): Node {
  if (covered === 0n) return held;
  return worked('required.uncovered', 'difference', [held, given('required.covered', covered)], {
    rule: under('O4', contract),
  });
}

function assignedMargin(
  { margins }: Day,
  contract: Contract,
  { symbol, exercisedOn, quantity, covered }: Assigned,
): Node {
  const assigned = given('required.assigned', quantity, { about: { date: exercisedOn }, rule: under('O12', contract) });
  const parts = [uncoveredOf(contract, assigned, covered), margins.get(symbol)?.() ?? ZERO];
  return worked('required.contract', 'product', parts, { about: { symbol } });
}

function contractMargin({ margins }: Day, contract: Contract, holding: Holding, held: Held, today?: Unsettled): Node {
  const about = { symbol: contract.symbol };
  const position = positionOf(contract.symbol, holding);
  const all = held.position < 0n ? worked('required.shortContracts', 'negative', [position]) : position;
  const contracts = uncoveredOf(contract, all, coveredIn(held));
  const each = margins.get(contract.symbol)?.() ?? ZERO;
  const todays = contract.product.terms.margin.method === 'option' ? (today?.contractsIn(contract) ?? 0n) : 0n;
  if (!today || todays === 0n) return worked('required.contract', 'product', [contracts, each], { about });
  const opened = given('required.today', todays);
  const earlier = worked('required.earlier', 'difference', [contracts, opened]);
  const parts = [step('product', earlier, each), step('product', opened, today.marginOf(contract))];
  return worked('required.contract', 'sum', parts, { about });
}

/** The margin required (M2), for each product in which the account holds contracts that need margin. */
function requirements(day: Day, watched: WatchedAccount, today?: Unsettled): [Product, Node][] {
  const products = new Map<Product, Record<'long' | 'short', Node[]>>();
  for (const [symbol, holding] of sortedById(watched.holdings, ([id]) => id)) {
    const contract = contractOf(day.reference, symbol);
    const held = day.lots.of(watched.account, symbol);
    if (held.position === 0n || (held.position > 0n && isOption(contract))) continue;
    const sides = ensure(products, contract.product, () => ({ long: [], short: [] }));
    sides[held.position > 0n ? 'long' : 'short'].push(contractMargin(day, contract, holding, held, today));
  }
  for (const assigned of day.lots.assignedTo(watched.account)) {
    const contract = contractOf(day.reference, assigned.symbol);
    ensure(products, contract.product, () => ({ long: [], short: [] })).short.push(
      assignedMargin(day, contract, assigned),
    );
  }
  const pairs = pairsOf(day, watched, today?.contractsIn ?? (() => 0n));
  return [...products].map(([product, { long, short }]) => {
    const details = { about: { product: product.id }, rule: ruleOf('M2') };
    const credits = pairs.filter((pair) => pair.short.contract.product === product).map((pair) => creditOf(day, pair));
    if (credits.length > 0) {
      const parts = [worked('required.apart', 'sum', short), worked('required.credit', 'sum', credits)];
      return [product, worked('required.product', 'difference', parts, details)];
    }
    const offsets = product.terms.margin.offset === 'largerSide' && long.length > 0 && short.length > 0;
    const parts = offsets
      ? [worked('required.long', 'sum', long), worked('required.short', 'sum', short)]
      : [...long, ...short];
    return [product, worked('required.product', offsets ? 'larger' : 'sum', parts, details)];
  });
}

/**
 * The requirement and the minimum that an event records. An account is judged anew only when its figures change, so a
 * day end's evidence may be an earlier day's.
 */
export function levelsOf(
  day: Day,
  watched: WatchedAccount,
  judged: { event: Event<'AccountJudged' | 'MarginCalled'>; source: Source } | undefined = watched.judged,
  today?: Unsettled,
): Record<'required' | 'minimum', Node> {
  const products = requirements(day, watched, today);
  const { event, source } = judged ?? {};
  const minimums = products.map(([product, required]) => {
    const share = term(day, product, 'term.share', 'margin.minimum', product.terms.margin.minimum);
    return worked('minimum.product', 'up', [step('product', share, required)], { about: { product: product.id } });
  });
  const details = { source, rule: ruleOf('M2') };
  return {
    required: recorded(
      'required',
      event?.required ?? 0n,
      'sum',
      products.map(([, required]) => required),
      details,
    ),
    minimum: recorded('minimum', event?.minimum ?? 0n, 'sum', minimums, details),
  };
}

/** A broker's add-on is in force at the second day end after the date of its announcement (M4). */
export const addOnShareOf = ({ addOns }: Day, broker: BrokerId): Node | undefined =>
  addOns.get(broker)?.findLast(({ dayEnds }) => dayEnds > 0)?.share;

/** What a call restores: the requirement, and the broker's share on top of it. */
export function restoredBy(call: Event<'MarginCalled'>, required: Node, share: Node | undefined): Node {
  if (!share) return required;
  const addOn = recorded('call.addOn', call.addOn, 'up', [step('product', share, required)], { rule: ruleOf('M4') });
  return worked('call.restored', 'sum', [required, addOn]);
}

/** A call is due below the minimum (M3), and restores the requirement and any add-on. */
function callOf(day: Day, watched: WatchedAccount): Node {
  const [balance, { required, minimum }] = [balanceOf(watched), levelsOf(day, watched)];
  if (!watched.called) return recorded('call', 0n, 'ifBelow', [balance, minimum], { rule: ruleOf('M3') });
  const { event, source } = watched.called;
  const amount = worked('call.amount', 'difference', [
    restoredBy(event, required, addOnShareOf(day, watched.broker)),
    balance,
  ]);
  return recorded('call', event.amount, 'ifBelow', [balance, minimum, amount], { source, rule: ruleOf('M3') });
}

/** An account's figure, at a day end that has been judged and has not yet ended. */
export function figureOf(day: Day, watched: WatchedAccount, figure: AccountFigure): Node {
  switch (figure) {
    case 'required':
    case 'minimum':
      return levelsOf(day, watched)[figure];
    case 'call':
      return callOf(day, watched);
    case 'balance':
      return balanceOf(watched);
    default:
      return column(watched, figure);
  }
}
