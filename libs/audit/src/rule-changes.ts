import { sumOf } from '@payapay/kernel';
import { type Event, type EventType, toJson } from '@payapay/messages';

/** A request that today's rules answer otherwise than the log does. */
export interface Parting {
  request: Event;
  /** The whole recorded answer. */
  recorded: readonly Event[];
  /** Today's first event that differs; nothing if its answer ends there. */
  decided?: Event;
}

/**
 * A change of a rule. Old rules are not kept, so entries of earlier editions may now be decided otherwise. A change says
 * how, as narrowly as it can: whatever it excuses is no longer checked in older logs.
 */
export interface RuleChange {
  /** The first edition that has it. */
  edition: number;
  rule: string;
  summary: string;
  /** Whether earlier editions never wrote this event. It is left out of their answers, and the rest must agree. */
  adds?(decided: Event): boolean;
  /** Whether it accounts for a difference. */
  covers?(parting: Parting): boolean;
}

const COLLATERAL_EVENTS: readonly EventType[] = ['CollateralJudged', 'CollateralCallMet', 'CollateralCallRenewed'];

function concernsCollateralCall(event: Event): boolean {
  if (event.type === 'AlertRaised') return event.kind === 'collateralCalled';
  if (event.type === 'AlarmSet') return event.step === 'CollateralDeadline';
  return COLLATERAL_EVENTS.includes(event.type);
}

const concernsSolvency = (event: Event): boolean =>
  event.type === 'SolvencyStated' || (event.type === 'AlertRaised' && event.kind === 'bankShort');

/** Whether the recorded answer pays out just what was asked, and does nothing else. */
function paysAsAsked({ request, recorded: [paid, ...more] }: Parting): boolean {
  const samePayee =
    (request.type === 'Withdraw' && paid?.type === 'Withdrawn' && paid.account === request.account) ||
    (request.type === 'WithdrawCollateral' && paid?.type === 'CollateralWithdrawn' && paid.broker === request.broker);
  if (!samePayee || more.length > 0) return false;
  return paid.amount === request.amount && paid.reference === request.reference;
}

/** Margin makes these tests after edition 1's, so a withdrawal that they refuse is one that edition 1 paid. */
const paidButNowRefusedBy =
  (rule: string) =>
  (parting: Parting): boolean =>
    parting.decided?.type === 'Refused' && parting.decided.rule === rule && paysAsAsked(parting);

/** The requests that can cut a call short, and those before which a book that was left crossed gets its auction. */
const BEFORE_AN_AUCTION: readonly EventType[] = [
  'ContractAmended',
  'HoursChanged',
  'OrderFunded',
  'AmendmentFunded',
  'OrderForced',
  'SetBand',
  'MeasuresSet',
  'DifferencesPosted',
];

/** Whether today's rules hold an auction outside the timetable's steps, in a contract that had none in the record. */
function skipsAuction({ request, recorded, decided }: Parting): boolean {
  const auctioned = (event?: Event): string | undefined =>
    event?.type === 'DiscoveryEnded' || (event?.type === 'Traded' && event.kind === 'auction')
      ? event.symbol
      : undefined;
  const symbol = auctioned(decided);
  if (symbol === undefined || !BEFORE_AN_AUCTION.includes(request.type)) return false;
  return !recorded.some((event) => auctioned(event) === symbol);
}

/** Whether the record holds only marks that sum to zero, the first being today's but for its deferral. */
function postsMarkAtOnce({ request, recorded, decided }: Parting): boolean {
  if (request.type !== 'ContractAdjusted' || decided?.type !== 'VariationDue') return false;
  const marks = recorded.filter((event) => event.type === 'VariationDue');
  const [first] = marks;
  if (!first || marks.length < recorded.length || sumOf(marks, ({ amount }) => amount) !== 0n) return false;
  return toJson({ ...first, deferred: true }) === toJson(decided);
}

/** Raising `EDITION` needs a line here, and a test holds the two together. */
export const RULE_CHANGES: readonly RuleChange[] = [
  {
    edition: 2,
    rule: 'S4',
    summary: "each day end judges every broker's collateral, and a withdrawal must leave what it requires",
    adds: concernsCollateralCall,
    covers: paidButNowRefusedBy('S4'),
  },
  {
    edition: 2,
    rule: 'S6',
    summary: "each day end states the bank's money, and no withdrawal may take that below 0",
    adds: concernsSolvency,
    covers: paidButNowRefusedBy('S6'),
  },
  {
    edition: 2,
    rule: 'T3',
    summary: 'a call that an amendment or new hours cut short ends with its auction',
    covers: skipsAuction,
  },
  {
    edition: 3,
    rule: 'C',
    summary: "a mirror trade's mark before a corporate action reaches the balance at the day end, and not at once",
    covers: postsMarkAtOnce,
  },
];
