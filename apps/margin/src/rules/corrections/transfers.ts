import { abs, addTo, max, type Moment, positive, type Quantity, type Rials } from '@payapay/kernel';
import {
  type Decision,
  type DeclaredText,
  type Event,
  type Folds,
  marginTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { type Leg, noticeDeadline } from '@payapay/reference';
import { brokerRefusal, clientDebtRefusal, closedRefusal, defaultRefusal } from '../accounts/bars';
import { payIn } from '../money/paid-in';
import { oweToday } from '../settlement/payments';
import { type Account, accountOf } from '../state/accounts';
import { callMet } from '../calls/call-met';
import { heldBy } from '../calls/picks';
import { CACHE } from '../state/cache';
import { lastTradePrice } from '../state/figures';
import { settledMargin } from '../figures/per-contract';
import { transferCeilingRefusal } from '../orders/ceilings';
import { limitOf } from '../orders/limits';
import { ordersIn } from '../state/orders';
import { revoke } from '../orders/revocation';
import { lapsesUntold } from '../positions/offers';
import { countedSide, type LimitGroup } from '../positions/limit-groups';
import { forcedOf, heldDirection, type Holding } from '../state/positions';
import { recheck } from '../rechecks/rechecks';
import { assuredPairs, pairsIn, restsOnHedge } from '../requirement/credit';
import { exerciseFundsRefusal } from '../requirement/exercise-needs';
import { exposureOf, usableFundsAt } from '../requirement/funds';
import { levelsOf, lotsMargin, requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';

type Check = Refused | undefined;

const notAllowed = (message: DeclaredText): Refused => refused('notAllowed', 'G6', message);

function partiesRefusal(from: Account, to: Account): Check {
  if (from === to) return notAllowed(marginTexts.transferToItself({ account: from.id }));
  const frozen = [from, to].find((account) => account.frozen);
  if (frozen) return refused('frozen', 'M10', marginTexts.frozenCannotTransfer({ account: frozen.id }));
  return closedRefusal(to) ?? brokerRefusal(to.broker);
}

/** No cash leaves an account that a default (F3) or its client's debt (S5) bars from withdrawing. */
const cashRefusal = (state: MarginState, from: Account, amount: Rials): Check =>
  amount === 0n ? undefined : (defaultRefusal(from.broker) ?? clientDebtRefusal(state, from));

function holdingRefusal({ reference }: MarginState, holding: Holding, to: Account, now: Moment): Check {
  const { symbol, product, lastDay, expired } = holding.contract;
  if (expired || now >= (noticeDeadline(reference, product, lastDay) ?? Infinity)) {
    return refused('tooLate', 'D2', marginTexts.transferAfterDeadline({ symbol }));
  }
  if (forcedOf(holding) > 0n) return notAllowed(marginTexts.beingClosedByForce({ symbol }));
  const opposite = (to.holdings.get(symbol)?.position ?? 0n) * holding.position < 0n;
  return opposite ? notAllowed(marginTexts.transferToOtherSide({ account: to.id, symbol })) : undefined;
}

/**
 * Positions that go to another client must fit that client's limit (R3). A broker's limit does not stop a transfer: a
 * failed broker's clients must go somewhere.
 */
function limitRefusal(state: MarginState, moved: readonly Holding[], { client, kind }: Account): Check {
  const added = { long: new Map<LimitGroup, Quantity>(), short: new Map<LimitGroup, Quantity>() };
  for (const holding of moved) {
    const { contract, account, position } = holding;
    const [group, limit] = [state.limitGroups.get(contract), limitOf(state, contract, kind)];
    if (!group || limit === undefined || account.client === client) continue;
    const side = countedSide(contract, heldDirection(holding));
    addTo(added[side], group, abs(position));
    if ((group.clients.get(client)?.[side] ?? 0n) + (added[side].get(group) ?? 0n) > limit) {
      return refused('positionLimit', 'R3', marginTexts.transferPastLimit({ client, limit, symbol: contract.symbol }));
    }
  }
  return undefined;
}

/**
 * An account as it would be with other holdings and more cash. Lots on one side add up, so two holdings may be of one
 * symbol.
 */
const withHoldings = (account: Account, holdings: readonly Holding[], cash: Rials): Account => ({
  ...account,
  balance: account.balance + cash,
  holdings: new Map(holdings.map((holding, index) => [String(index), holding])),
  [CACHE]: undefined,
});

/** A hedge leaves its short option behind only as an order could sell it (O11). `giver` is the account as it would be left. */
function hedgeRefusal(state: MarginState, from: Account, giver: Account, moved: readonly Holding[]): Check {
  const moves = (leg: Leg): boolean => moved.some(({ contract }) => contract === leg.contract);
  // An open order on one hedge may count on another to take its place.
  const pairs = [...pairsIn(state, from), ...assuredPairs(state, from)];
  // Assigned lots stay, even if the rest of their symbol goes (O12).
  const stays = (leg: Leg): boolean =>
    [...giver.holdings.values()].some(({ contract, position }) => contract === leg.contract && position < 0n);
  const broken = pairs.find((pair) => restsOnHedge(pair) && moves(pair.hedge) && stays(pair.short));
  if (!broken) return undefined;
  const usable = usableFundsAt(giver, lastTradePrice);
  const needed = max(exposureOf(state, giver), requirementOf(state, giver));
  if (usable >= needed) return undefined;
  const { symbol } = broken.hedge.contract;
  return refused('insufficientFunds', 'O11', marginTexts.hedgeNeeded({ symbol, usable, needed }));
}

/** R5: cash leaves only as a withdrawal could, and the receiver must be left with its minimum margin. */
function fundsRefusal(state: MarginState, from: Account, to: Account, moved: readonly Holding[], amount: Rials): Check {
  const giver = withHoldings(
    from,
    [...from.holdings.values()].filter((holding) => !moved.includes(holding)),
    0n,
  );
  const free = usableFundsAt(giver, lastTradePrice) - exposureOf(state, giver) - from.debt;
  if (amount > positive(free)) {
    return refused(
      'insufficientFunds',
      'R5',
      marginTexts.transferLeavesTooLittle({ free: positive(free), account: from.id, amount }),
    );
  }
  const kept = exerciseFundsRefusal(state, giver, amount, free);
  if (kept) return kept;
  const taker = withHoldings(to, [...to.holdings.values(), ...moved], amount);
  const { minimum } = levelsOf(state, taker, (_, holding) => {
    const uncovered = moved.includes(holding) ? holding.covered * settledMargin(state, holding.figures) : 0n;
    return lotsMargin(state, holding) + uncovered;
  });
  const usable = usableFundsAt(taker, lastTradePrice);
  if (usable >= minimum) return hedgeRefusal(state, from, giver, moved);
  return refused('insufficientFunds', 'R5', marginTexts.transferBelowMinimum({ account: to.id, usable, minimum }));
}

/** G6: whole positions move without a trade or a fee. Notices and exercise requests stay behind, and count for nothing. */
export function* transferPositions(
  state: MarginState,
  from: Account,
  command: Event<'TransferPositions'>,
  now: Moment,
): Decision {
  const { symbol, amount = 0n } = command;
  const to = accountOf(state, command.toAccount);
  const moved = heldBy(from, (contract) => contract.symbol === (symbol ?? contract.symbol));
  if (moved.length === 0) {
    yield notAllowed(
      symbol === undefined
        ? marginTexts.noPositions({ account: from.id })
        : marginTexts.noPositionIn({ account: from.id, symbol }),
    );
    return;
  }
  const refusal =
    partiesRefusal(from, to) ??
    cashRefusal(state, from, amount) ??
    moved.map((holding) => holdingRefusal(state, holding, to, now)).find(Boolean) ??
    limitRefusal(state, moved, to) ??
    transferCeilingRefusal(state, moved, to) ??
    fundsRefusal(state, from, to, moved, amount);
  if (refusal) {
    yield refusal;
    return;
  }

  yield* revoke(from, moved.flatMap(ordersIn), 'transfer');
  for (const { contract, position } of moved) {
    yield { type: 'PositionTransferred', account: from.id, toAccount: to.id, symbol: contract.symbol, position };
  }
  if (amount > 0n) {
    yield { type: 'CashTransferred', account: from.id, amount: -amount };
    yield { type: 'CashTransferred', account: to.id, amount };
  }
  for (const account of [from, to]) {
    const met = callMet(state, account);
    if (met) yield met;
    yield* recheck(state, account, ({ holding }) => moved.includes(holding));
  }
  yield* lapsesUntold(state);
}

export const transferFolds: Folds<MarginState> = {
  PositionTransferred: (state, { toAccount }) => state.transferees.add(accountOf(state, toAccount)),
  PortfolioAwarded: (state, { winner }) => state.transferees.add(accountOf(state, winner)),
  CashTransferred(state, { account, amount }) {
    payIn(accountOf(state, account), amount);
    oweToday(state, account, amount);
  },
  DayEnded: ({ transferees }) => transferees.clear(),
};
