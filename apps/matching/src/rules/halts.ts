import { MINUTE, type Moment, sortedById, timestampOf } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  type HaltTarget,
  matchingTexts,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import type { Contract, Reference } from '@payapay/reference';
import { advance, changeStage, unclosedSession } from './phases';
import { bookOf, type MatchingState } from './state';
import { openingAuctionAt } from './timetable';

/** How long orders are collected before a halted contract reopens, unless `Resume` says otherwise (T11). */
const CALL_MINUTES = 15;

const isNamedBy = (contract: Contract, { symbol, asset }: HaltTarget): boolean =>
  contract.symbol === symbol || contract.product.terms.asset === asset;

/**
 * The contracts that a halt covers (T11): one symbol, or all on an asset, expired or not. Options follow their future
 * (O10).
 */
function contractsNamed({ contracts }: Reference, target: HaltTarget): Contract[] {
  const named = [...contracts.values()].filter(
    (contract) => isNamedBy(contract, target) || (contract.future !== undefined && isNamedBy(contract.future, target)),
  );
  return sortedById(named, ({ symbol }) => symbol);
}

const noneListed = ({ symbol, asset = '' }: HaltTarget): Refused =>
  refused(
    'unknownSymbol',
    'T11',
    symbol === undefined ? sharedTexts.noContractOnAsset({ id: asset }) : sharedTexts.noContract({ id: symbol }),
  );

/** A contract that is halted in its own right stays so when the market resumes. */
function* haltMarket({ marketHalted, live }: Reference): Decision {
  if (!marketHalted) yield { type: 'MarketHalted' };
  for (const { symbol, halted } of live) if (!halted) yield { type: 'Halted', symbol, withMarket: true };
}

export function halt({ reference }: MatchingState, command: Event<'Halt'>): Decision {
  if (command.market) return haltMarket(reference);
  const named = contractsNamed(reference, command);
  if (named.length === 0) return [noneListed(command)];
  return named
    .filter(({ halted, haltedWithMarket }) => !halted || haltedWithMarket)
    .map(({ symbol }) => ({ type: 'Halted', symbol }));
}

/** A contract resumed during a session collects orders, and reopens by auction. */
function* reopen(state: MatchingState, contracts: Contract[], earliest: Moment, now: Moment): Decision {
  for (const { symbol, phase } of contracts) {
    const book = bookOf(state, symbol);
    const session = phase === 'closed' ? undefined : unclosedSession(state.reference, book);
    const auctionAt = session && openingAuctionAt(book, session, earliest);
    yield { type: 'Resumed', symbol, auctionAt: auctionAt === undefined ? undefined : timestampOf(auctionAt) };
    if (!session) continue;
    yield* changeStage(book, { phase: 'call', auctionAt }, now);
    yield* advance(state.reference, book, now);
  }
}

function* resumeMarket(state: MatchingState, earliest: Moment, now: Moment): Decision {
  const { marketHalted, contracts } = state.reference;
  if (marketHalted) yield { type: 'MarketResumed' };
  const halted = [...contracts.values()].filter(({ haltedWithMarket }) => haltedWithMarket);
  yield* reopen(
    state,
    sortedById(halted, ({ symbol }) => symbol),
    earliest,
    now,
  );
}

export function resume(state: MatchingState, command: Event<'Resume'>, now: Moment): Decision {
  const earliest = now + (command.callMinutes ?? CALL_MINUTES) * MINUTE;
  if (command.market) return resumeMarket(state, earliest, now);
  const named = contractsNamed(state.reference, command);
  if (named.length === 0) return [noneListed(command)];
  const staysHalted = ({ future }: Contract): boolean => !!future?.halted && !isNamedBy(future, command);
  const held = named.find((contract) => contract.symbol === command.symbol && staysHalted(contract));
  if (held?.future)
    return [
      refused('wrongPhase', 'O10', matchingTexts.haltedWithFuture({ symbol: held.symbol, future: held.future.symbol })),
    ];
  const resumed = named.filter((contract) => contract.halted && !staysHalted(contract));
  return reopen(state, resumed, earliest, now);
}
