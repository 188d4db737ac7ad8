import type { Moment } from '@payapay/kernel';
import {
  type Caller,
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
import { amendProduct } from './amended-products';
import { approvalRefusal, notWaiting, rejectionRefusal } from './approvals';
import { recordAssetPrice } from './asset-prices';
import { assetRefusal } from './assets';
import { reverseEntry } from './bank-entries';
import { dayEndRefusal, releaseClock } from './clock';
import { holdDayEnd, releaseDayEnd } from './day-end-hold';
import { answerDispute, disputeReport } from './disputes';
import { declareHoliday, revokeHoliday } from './holidays';
import { awaiting, coveredBy } from './joint-approvals';
import { issueKey } from './key-issues';
import { revokeKey } from './key-revocations';
import { defineProduct, listContract } from './listings';
import { listMaturities } from './maturities';
import { measureDecisions } from './measures';
import { noticeRefusal } from './notice-periods';
import { halfLoadedRefusal, openingDecisions } from './opening-decisions';
import { configureProtections } from './protections';
import { setQuotas } from './quotas';
import { screen } from './screen';
import type { Screening } from './screening';
import { configureMarket } from './settings';
import type { Approval, GatewayState } from './state';
import { stressDecisions } from './stress';
import { listOptions, listStrikes } from './strikes';
import { successorAlerts } from './successors';
import { warningsOn } from './warnings';

/** Who sends a command, and when. `wallClock` differs from the stamp, `now`, only while the clock is held. */
export interface Occasion extends Screening {
  now: Moment;
  wallClock: Moment;
  /** The hash of `PAYAPAY_OPERATOR_KEY`, if the gateway has one. */
  firstKey?: string;
}

type Decide<Type extends CommandType> = (
  state: GatewayState,
  command: Command<Type>,
  now: Moment,
  occasion: Occasion,
) => readonly Event[];

/** A reply tells of so many warnings on the commands that one approval covers. The log has them all. */
const MOST_WARNINGS = 20;

const decideJointly = (
  { type, approval }: Command<'Approve' | 'Reject'>,
  { name }: Caller,
  covered: Approval[],
): Event => ({
  type: 'JointlyDecided',
  approval,
  decision: type,
  decidedBy: name,
  covers: covered.length,
});

/** The command is checked as of now. If the gateway refuses it, it goes on waiting; if a service does, it is spent. */
const approve: Decide<'Approve'> = (state, command, now, occasion) => {
  const { approval } = command;
  const waiting = awaiting(state, command, occasion.caller.name);
  if (!waiting) return [notWaiting(state, approval)];
  const refusal = approvalRefusal(state, waiting, occasion.caller);
  if (refusal) return [refusal];
  const covered = coveredBy(state, waiting);
  if (covered.length > 1) {
    const warnings = covered.flatMap((each) => warningsOn(state, each.command, now)).slice(0, MOST_WARNINGS);
    return [decideJointly(command, occasion.caller, covered), ...warnings];
  }
  const { line, idempotency, ...asked } = waiting.command;
  const outcome = outcomeOf({ ...occasion, isRepeated: true }, asked);
  return outcome.refusal
    ? [outcome.refusal]
    : [{ type: 'ApprovalGiven', approval }, outcome.command, ...outcome.results];
};

const reject: Decide<'Reject'> = (state, command, _now, { caller }) => {
  const { approval } = command;
  const waiting = awaiting(state, command, caller.name);
  if (!waiting) return [notWaiting(state, approval)];
  const covered = coveredBy(state, waiting);
  if (covered.length > 1) return [decideJointly(command, caller, covered)];
  return [rejectionRefusal(waiting, caller) ?? { type: 'ApprovalDenied', approval }];
};

/** Every command that no other service answers. */
const DECISIONS: { [Type in Exclude<CommandType, RequestType<Decider>>]: Decide<Type> } = {
  AdvanceClock: () => [],
  ReleaseClock: (state, _command, _now, { wallClock }) => releaseClock(state, wallClock),
  HoldDayEnd: holdDayEnd,
  ReleaseDayEnd: releaseDayEnd,
  IssueKey: (state, command, _now, occasion) => issueKey(state, command, occasion),
  RevokeKey: (state, command, _now, occasion) => revokeKey(state, command, occasion),
  CancelOnDisconnect: (_state, { seconds }, _now, { caller }) => [{ type: 'SwitchSet', name: caller.name, seconds }],
  ConfigureMarket: (state, command, now, { caller }) => configureMarket(state, command, caller, now),
  ConfigureProtections: configureProtections,
  Approve: approve,
  Reject: reject,
  SetQuotas: setQuotas,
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
  ...stressDecisions,
  ...openingDecisions,
};

const decisions = new Map(Object.entries(DECISIONS) as [CommandType, Decide<CommandType>][]);
const NOTHING: readonly Event[] = [];

/** What the gateway publishes of a command that another service decides. Any other command's reason is for the log alone. */
function announcementsOf(command: RecordedCommand): readonly Event[] {
  if (command.type !== 'Halt' || command.reason === undefined) return NOTHING;
  const { symbol, asset, market, reason } = command;
  return [{ type: 'HaltExplained', symbol, asset, market, reason }];
}

/** A command as it will be logged, with the events that the gateway itself makes of it; or else its refusal. */
export type Outcome =
  { command: RecordedCommand; results: readonly Event[]; refusal?: undefined } | { refusal: Refused };

/** Screens a command, and decides it if it is the gateway's own. Nothing changes. */
export function outcomeOf(occasion: Occasion, given: RecordedCommand): Outcome {
  const command = screen(occasion, given);
  if (command.type === 'Refused') return { refusal: command };
  const { state, now } = occasion;
  const refusal = dayEndRefusal(state, command) ?? halfLoadedRefusal(state, command) ?? assetRefusal(state, command);
  if (refusal) return { refusal };
  const results = decisions.get(command.type)?.(state, command, now, occasion) ?? announcementsOf(command);
  if (results[0]?.type === 'Refused') return { refusal: results[0] };
  const tooSoon = noticeRefusal(state, command, now);
  if (tooSoon) return { refusal: tooSoon };
  const warnings = warningsOn(state, command, now);
  return { command, results: warnings.length > 0 ? [...results, ...warnings] : results };
}

/** What the gateway itself makes of a step. */
export function resultsOfStep(state: GatewayState, step: Step): readonly Event[] {
  switch (step.type) {
    case 'ChangeTerms':
      return [{ type: 'TermsChanged', product: step.product }];
    case 'ListMaturities':
      return listMaturities(state, step.product);
    case 'Exercise':
    case 'Expire':
      return successorAlerts(state, step.symbol);
    case 'ListStrikes':
      return listStrikes(state, step.series);
    default:
      return NOTHING;
  }
}
