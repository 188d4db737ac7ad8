import { abs, dateOf, foldId, type FreeText, type Moment } from '@payapay/kernel';
import {
  type Command,
  type CommandType,
  type Event,
  foldEach,
  type Folds,
  gatewayTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { contractOf, nextDayEnd } from '@payapay/reference';
import type { GatewayState } from './state';
import { faultsInPart } from './opening-part-checks';
import { addPart, nothingStaged, type Staged } from './opening-staged';

/** What stands against a load of this name, whatever it holds. */
function* obstacles({ opening, directory }: GatewayState, load: FreeText): Generator<Refused> {
  const { staged, abandoned, hasBegun } = opening;
  if (hasBegun || directory.accounts.size > 0) yield refused('tooLate', 'G4', gatewayTexts.marketHasBegun());
  if (abandoned.has(foldId(load))) yield refused('duplicate', 'G4', gatewayTexts.loadNameUsed({ load }));
  if (staged && staged.load !== load)
    yield refused('notAllowed', 'G4', gatewayTexts.otherLoadStaged({ load: staged.load }));
}

const miscounted = ({ load, parts }: Staged, given: number): Refused =>
  refused('notAllowed', 'G4', gatewayTexts.partsStaged({ load, staged: parts.length, given }));

function* stagingFaults(state: GatewayState, command: Command<'StageOpening'>): Generator<Refused> {
  const { load, part } = command;
  const { staged = nothingStaged(load) } = state.opening;
  yield* obstacles(state, load);
  if (part !== staged.parts.length + 1) yield miscounted(staged, part);
  yield* faultsInPart(state, staged, command);
}

/**
 * The state must be that of the day end before this market's next. Loaded earlier, it would be judged twice for one date,
 * and its calls would count as unmet. Loaded later, it would have missed a day.
 */
function* dateFaults(
  { reference }: GatewayState,
  { latestPrice, latestLot }: Staged,
  { date }: Command<'CommitOpening'>,
  now: Moment,
): Generator<Refused> {
  for (const latest of [latestPrice, latestLot]) {
    if (latest > date) yield refused('notAllowed', 'G4', gatewayTexts.stagedAfterDate({ date, latest }));
  }
  const { today, lastDayEnd: latest = date } = reference;
  const next = nextDayEnd(reference, now);
  if (date > today || (next !== undefined && next > now && dateOf(next) <= date))
    yield refused('wrongPhase', 'G3', gatewayTexts.openingTooEarly({ date }));
  if (latest > date) yield refused('tooLate', 'G3', gatewayTexts.openingTooOld({ date, latest }));
}

/** Longs must equal shorts in each contract, and the books must sum to the money in the bank (G5). */
function* commitFaults(state: GatewayState, command: Command<'CommitOpening'>, now: Moment): Generator<Refused> {
  const { load, parts, date, bankBalance: bank } = command;
  const { staged = nothingStaged(load) } = state.opening;
  yield* obstacles(state, load);
  if (parts !== staged.parts.length) yield miscounted(staged, parts);
  yield* dateFaults(state, staged, command, now);
  for (const [symbol, { buy: long, sell: short }] of staged.contracts) {
    const { expired, lastDay } = contractOf(state.reference, symbol);
    if (expired || lastDay <= date) yield refused('tooLate', 'G4', gatewayTexts.stagedContractEnded({ symbol }));
    if (long !== short) yield refused('notAllowed', 'G5', gatewayTexts.openingUnbalanced({ symbol, long, short }));
  }
  const { cash } = staged;
  if (cash !== bank)
    yield refused('notAllowed', 'G5', gatewayTexts.openingCashDiffers({ cash, bank, difference: abs(cash - bank) }));
}

export const openingDecisions = {
  StageOpening(state: GatewayState, command: Command<'StageOpening'>): Event[] {
    const [fault] = stagingFaults(state, command);
    return fault ? [fault] : [];
  },
  CommitOpening(state: GatewayState, command: Command<'CommitOpening'>, now: Moment): Event[] {
    const [fault] = commitFaults(state, command, now);
    const { load, date, bankBalance } = command;
    const accounts = state.opening.staged?.accounts.size ?? 0;
    return [fault ?? { type: 'OpeningCommitted', load, date, bankBalance, accounts }];
  },
  AbandonOpening: ({ opening }: GatewayState): Event[] =>
    opening.hasBegun && !opening.staged ? [refused('tooLate', 'G4', gatewayTexts.marketHasBegun())] : [],
};

const SAFE_WHILE_LOADING: readonly CommandType[] = ['ReleaseClock', 'IssueKey', 'RevokeKey', 'Approve', 'Reject'];

/** A load's steps come before any command, unless the market was started held. It must not be traded on half loaded. */
export const halfLoadedRefusal = ({ opening }: GatewayState, { type }: Command): Refused | undefined =>
  opening.staged?.committed && !SAFE_WHILE_LOADING.includes(type)
    ? refused('wrongPhase', 'G4', gatewayTexts.openingUnderWay())
    : undefined;

export const stagingFolds: Folds<GatewayState> = {
  StageOpening({ opening, reference }, command) {
    opening.staged ??= nothingStaged(command.load);
    addPart(opening.staged, reference, command);
  },
  AbandonOpening({ opening }) {
    if (opening.staged) opening.abandoned.add(foldId(opening.staged.load));
    opening.staged = undefined;
  },
  ...foldEach<GatewayState, 'CollateralPosted' | 'PledgeRealised' | 'FundPaidIn' | 'OpeningCommitted'>(
    ['CollateralPosted', 'PledgeRealised', 'FundPaidIn', 'OpeningCommitted'],
    ({ opening }) => (opening.hasBegun = true),
  ),
};
