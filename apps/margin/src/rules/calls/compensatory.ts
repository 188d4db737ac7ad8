import { abs, type ContractId, ensure, min, type Moment, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import { CLIENT_KINDS, type Decision, type Event, marginTexts, refused } from '@payapay/messages';
import {
  AFTER_CLOSE,
  closingSide,
  type Contract,
  isOption,
  liveInProduct,
  openLots,
  productOf,
  sliceLots,
  tradingSession,
} from '@payapay/reference';
import type { Account } from '../state/accounts';
import { hasSteppedDown, limitOf } from '../orders/limits';
import { ownOrdersIn, revoke, revokeAll } from '../orders/revocation';
import { forcedOf, heldDirection, type Holding, holdingOf } from '../state/positions';
import type { MarginState } from '../state';
import { pickDue } from './close-out';
import { addPick, canBePicked, closedOf, type Picks, restOf, safeToPick } from './picks';

/** M12: an account without a call asks for contracts to be closed in today's compensatory market. */
export function joinCompensatory(
  state: MarginState,
  account: Account,
  { symbol, quantity }: Event<'JoinCompensatory'>,
  now: Moment,
): Decision {
  const { contract, position } = holdingOf(state, account, symbol);
  const { id, terms, measures } = contract.product;
  if (terms.compensatory === 'none' || !measures.compensatoryOpen) {
    return [refused('notAllowed', 'M12', marginTexts.noCompensatoryRequests({ product: id }))];
  }
  const session = tradingSession(state.reference, contract);
  if (!session) return [refused('wrongPhase', 'M12', marginTexts.noCompensatoryAhead({ symbol }))];
  if (now >= session.close + AFTER_CLOSE.compensatoryPick) {
    return [refused('tooLate', 'M12', marginTexts.alreadyPicked({ symbol }))];
  }
  if (quantity > abs(position)) {
    const message = marginTexts.holdsFewer({ account: account.id, held: abs(position), symbol, quantity });
    return [refused('notAllowed', 'M12', message)];
  }
  return [{ type: 'CompensatoryJoined', account: account.id, symbol, quantity }];
}

/** M12: a request counts for no more than is still held, and what is picked on other grounds counts towards it. */
function* pickRequested(state: MarginState, picks: Picks, { symbol, product }: Contract): Decision {
  if (!product.measures.compensatoryOpen) return;
  for (const [account, asked] of sortedById(state.compensatoryRequests.get(symbol) ?? [], ([{ id }]) => id)) {
    const holding = holdingOf(state, account, symbol);
    const quantity = safeToPick(state, picks, holding, min(asked, abs(holding.position)) - closedOf(picks, holding));
    if (quantity <= 0n) continue;
    if (!picks.has(holding)) yield* revoke(account, ownOrdersIn(holding), 'request');
    const message = marginTexts.closedOnRequest({ quantity: asked });
    addPick(picks, holding, quantity, { cause: 'request', message });
  }
}

/** How many of a client's newest `excess` contracts each of its holdings has. */
function newestOf(picks: Picks, holdings: readonly Holding[], excess: Quantity): Map<Holding, Quantity> {
  const lots = holdings
    .flatMap((holding) => sliceLots(openLots(holding), closedOf(picks, holding)).map((lot) => ({ ...lot, holding })))
    .sort((a, b) => b.serial - a.serial);
  const shares = new Map<Holding, Quantity>();
  for (const { holding, quantity } of sliceLots(lots, 0n, excess)) {
    shares.set(holding, (shares.get(holding) ?? 0n) + quantity);
  }
  return shares;
}

/** The holdings of a contract, gathered by client and by side. */
function clientsIn({ accounts }: MarginState, { symbol }: Contract): Holding[][] {
  const clients = new Map<string, Holding[]>();
  for (const { client, holdings } of accounts.values()) {
    const holding = holdings.get(symbol);
    if (holding?.position) ensure(clients, `${heldDirection(holding)} ${client}`, () => []).push(holding);
  }
  return sortedById(clients, ([key]) => key).map(([, holdings]) => holdings);
}

/** R3 (TSE 27) and M12: futures above a client's limit are closed once it has stepped down, or been lowered. */
function* pickAboveLimits(state: MarginState, picks: Picks, contract: Contract, revoked: Set<Account>): Decision {
  const steppedDown = hasSteppedDown(state, contract);
  const kinds = CLIENT_KINDS.filter((kind) => steppedDown || contract.product.measures.limits?.[kind]);
  if (isOption(contract) || kinds.length === 0) return;
  for (const holdings of clientsIn(state, contract)) {
    const { kind } = (holdings[0] as Holding).account;
    const limit = kinds.includes(kind) ? limitOf(state, contract, kind) : undefined;
    const held = sumOf(holdings, (holding) => restOf(picks, holding));
    if (limit === undefined || held <= limit) continue;
    for (const [holding, excess] of newestOf(picks, holdings, held - limit)) {
      const quantity = safeToPick(state, picks, holding, excess);
      if (quantity === 0n) continue;
      const message = marginTexts.closedAboveLimit({ quantity, limit });
      addPick(picks, holding, quantity, { cause: 'positionLimit', message, limit });
      if (!revoked.has(holding.account)) yield* revokeAll(holding.account, 'positionLimit');
      revoked.add(holding.account);
    }
  }
}

/** M7: one order for each lot or part of one, by symbol and then oldest first, whatever the account. */
function* offerLots(picks: Picks): Decision {
  const symbols = new Map<ContractId, { serial: number; offer: Event<'LotOffered'> }[]>();
  for (const [holding, picked] of picks) {
    const [account, { symbol }, side] = [holding.account.id, holding.contract, closingSide(holding.position)];
    for (const { serial, quantity } of sliceLots(openLots(holding), forcedOf(holding), picked.quantity)) {
      const offer = { type: 'LotOffered', account, symbol, side, quantity, grounds: picked.grounds } as const;
      ensure(symbols, symbol, () => []).push({ serial, offer });
    }
  }
  for (const [symbol, lots] of sortedById(symbols, ([each]) => each)) {
    for (const { offer } of lots.sort((a, b) => a.serial - b.serial)) yield offer;
    yield { type: 'LotsOffered', symbol };
  }
}

/**
 * An hour after the close, picks the contracts for the compensatory market (M7; IME 34, COMP 1–8, TSE 41–43): those of
 * called and frozen accounts, then those whose closing was asked for, then those above a client's limit.
 */
export function* pickForCompensatory(state: MarginState, step: Event<'PickForCompensatory'>, now: Moment): Decision {
  const product = productOf(state.reference, step.product);
  if (product.terms.compensatory === 'none') return;
  const picks: Picks = new Map();
  yield* pickDue(state, picks, product, { called: true, frozen: true }, now);
  const revoked = new Set([...picks.keys()].map(({ account }) => account));
  for (const contract of liveInProduct(state.reference, product)) {
    if (!canBePicked(state, contract)) continue;
    yield* pickRequested(state, picks, contract);
    yield* pickAboveLimits(state, picks, contract, revoked);
  }
  yield* offerLots(picks);
}
