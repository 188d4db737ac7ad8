import type { Moment } from '@payapay/kernel';
import {
  type Command,
  type CommandType,
  type Decider,
  type Event,
  type RecordedCommand,
  type Refused,
  type RequestType,
  type Step,
} from '@payapay/messages';
import { amendContract } from './amended-contracts';
import { amendProduct, termsDue } from './amended-products';
import { approvalRefusal, notWaiting } from './approvals';
import { recordAssetPrice } from './asset-prices';
import { reverseEntry } from './bank-entries';
import { releaseClock } from './clock';
import { holdDayEnd, releaseDayEnd } from './day-end-hold';
import { answerDispute, disputeReport } from './disputes';
import { declareHoliday, revokeHoliday } from './holidays';
import { issueKey, revokeKey } from './keys';
import { defineProduct, listContract } from './listings';
import { measureDecisions } from './measures';
import { configureProtections } from './protections';
import { screen } from './screen';
import type { Screening } from './screening';
import { configureMarket } from './settings';
import type { GatewayState } from './state';
import { listOptions, listStrikes } from './strikes';

/** Who sends a command, and when. `wallClock` differs from the stamp, `now`, only while the clock is held. */
export interface Occasion extends Screening {
  now: Moment;
  wallClock: Moment;
}

type Decide<Type extends CommandType> = (
  state: GatewayState,
  command: Command<Type>,
  now: Moment,
  occasion: Occasion,
) => readonly Event[];

/** The command is checked as of now. If the gateway refuses it, it goes on waiting; if a service does, it is spent. */
const approve: Decide<'Approve'> = (state, { approval }, _now, occasion) => {
  const waiting = state.approvals.waiting.get(approval);
  if (!waiting) return [notWaiting(state, approval)];
  const refusal = approvalRefusal(state, waiting, occasion.caller);
  if (refusal) return [refusal];
  const { line, idempotency, ...asked } = waiting.command;
  const outcome = outcomeOf({ ...occasion, isRepeated: true }, asked);
  return outcome.refusal
    ? [outcome.refusal]
    : [{ type: 'ApprovalGiven', approval }, outcome.command, ...outcome.results];
};

/** Every command that no other service answers. */
const DECISIONS: { [Type in Exclude<CommandType, RequestType<Decider>>]: Decide<Type> } = {
  AdvanceClock: () => [],
  ReleaseClock: (state, _command, _now, { wallClock }) => releaseClock(state, wallClock),
  HoldDayEnd: holdDayEnd,
  ReleaseDayEnd: releaseDayEnd,
  IssueKey: issueKey,
  RevokeKey: revokeKey,
  ConfigureMarket: (state, command, _now, { caller }) => configureMarket(state, command, caller),
  ConfigureProtections: configureProtections,
  Approve: approve,
  Reject: (state, { approval }) => [
    state.approvals.waiting.has(approval) ? { type: 'ApprovalDenied', approval } : notWaiting(state, approval),
  ],
  DeclareHoliday: declareHoliday,
  RevokeHoliday: revokeHoliday,
  DefineProduct: defineProduct,
  AmendProduct: amendProduct,
  ListContract: listContract,
  AmendContract: amendContract,
  ListOptions: listOptions,
  RecordAssetPrice: recordAssetPrice,
  ReverseEntry: (_state, command, _now, occasion) => reverseEntry(occasion, command),
  DisputeReport: disputeReport,
  AnswerDispute: answerDispute,
  ...measureDecisions,
};

const decisions = new Map(Object.entries(DECISIONS) as [CommandType, Decide<CommandType>][]);
const NOTHING: readonly Event[] = [];

/** A command as it will be logged, with the events that the gateway itself makes of it; or else its refusal. */
export type Outcome =
  { command: RecordedCommand; results: readonly Event[]; refusal?: undefined } | { refusal: Refused };

/** Screens a command, and decides it if it is the gateway's own. Nothing changes. */
export function outcomeOf(occasion: Occasion, given: RecordedCommand): Outcome {
  const command = screen(occasion, given);
  if (command.type === 'Refused') return { refusal: command };
  const results = decisions.get(command.type)?.(occasion.state, command, occasion.now, occasion) ?? NOTHING;
  return results[0]?.type === 'Refused' ? { refusal: results[0] } : { command, results };
}

/** What the gateway itself makes of a step. */
export function resultsOfStep(state: GatewayState, step: Step): readonly Event[] {
  if (step.type === 'DayBegan') return termsDue(state);
  return step.type === 'ListStrikes' ? listStrikes(state, step.series) : NOTHING;
}
