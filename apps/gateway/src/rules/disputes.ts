import { type BrokerId, known, MINUTE, type Moment, timestampOf } from '@payapay/kernel';
import { type Command, type Event, type Folds, gatewayTexts, refused } from '@payapay/messages';
import { nextSessions } from '@payapay/reference';
import { accountSeenBy } from './directory';
import type { Complaint, GatewayState } from './state';

/** How long before the next open a report that nobody has disputed counts as accepted (B2; IME 38, NRG 41). */
const BEFORE_OPEN = 30 * MINUTE;

const isOf =
  ({ broker, date }: { broker: BrokerId; date: string }) =>
  (complaint: Complaint): boolean =>
    complaint.broker === broker && complaint.date === date;

/** B2: a report can be disputed once, until 30 minutes before the next open. A report that replaces it can be too. */
export function disputeReport(state: GatewayState, command: Command<'DisputeReport'>, now: Moment): Event[] {
  const { reference, complaints } = state;
  const { broker, date, complaint } = command;
  const latest = reference.lastDayEnd ?? '';
  if (date > latest) return [refused('notAllowed', 'B2', gatewayTexts.noReportYet({ date }))];
  if (date !== latest) {
    return [refused('tooLate', 'B2', gatewayTexts.onlyLatestReport({ date: latest }))];
  }
  const deadline = Math.min(...nextSessions(reference, date).sessions.map(({ open }) => open)) - BEFORE_OPEN;
  if (now >= deadline) {
    return [refused('tooLate', 'B2', gatewayTexts.reportAccepted({ date, deadline: timestampOf(deadline) }))];
  }
  if (complaints.disputed.get(broker) === date || complaints.open.some(isOf(command))) {
    return [refused('duplicate', 'B2', gatewayTexts.alreadyDisputed({ broker, date }))];
  }
  return [{ type: 'ReportDisputed', broker, date, complaint }];
}

/** B2: an answer moves no money. What an upheld dispute needs is done by a correction. */
export function answerDispute({ complaints }: GatewayState, command: Command<'AnswerDispute'>): Event[] {
  const { broker, date, upheld, answer } = command;
  if (complaints.open.some(isOf(command))) return [{ type: 'DisputeAnswered', broker, date, upheld, answer }];
  return [refused('notAllowed', 'B2', gatewayTexts.noOpenDispute({ broker, date }))];
}

function close({ complaints }: GatewayState, isAnswered: (complaint: Complaint) => boolean): void {
  complaints.open = complaints.open.filter((complaint) => !isAnswered(complaint));
}

export const complaintFolds: Folds<GatewayState> = {
  ReportDisputed({ complaints }, { broker, date, complaint }, at) {
    complaints.open.push({ at, broker, complaint, date });
    complaints.disputed.set(broker, date);
  },
  DisputeAnswered: (state, event) => close(state, isOf(event)),
  DayRestated: ({ complaints }) => complaints.disputed.clear(),
  TradeObjected({ complaints, directory }, { trade, account, complaint }, at) {
    const { broker } = known(accountSeenBy(directory, undefined, account), 'the account that objects');
    complaints.open.push({ at, broker, complaint, trade, account });
  },
  ObjectionAnswered: (state, { trade, account }) =>
    close(state, (complaint) => complaint.trade === trade && complaint.account === account),
};
