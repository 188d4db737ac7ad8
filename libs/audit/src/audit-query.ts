import {
  dayEndPreview,
  EVERY_ROLE,
  type FoundBy,
  next,
  OVERSEERS,
  PAGING,
  PRICE_MOVE_QUERY,
  queriesOf,
  query,
  type QuestionIn,
  SCOPE,
} from '@payapay/api';
import { logPosition } from '@payapay/messages';
import type { ProblemKind } from '@payapay/operations';
import { anyAccount, flag, integer, list, moment, object, optional } from '@payapay/schema';
import { BOOKS_FILTER, generalLedgerView, trialBalanceView } from './books/views';
import { eventFilter, eventRow } from './events';
import { checkedExplanation, question } from './explain/tree';
import { daySeal } from './log/seals';
import { stateAtView } from './state';
import { VERIFICATION } from './verify';

/** Where a market's log is stored: in a folder, in EventStoreDB or in PostgreSQL. */
export interface LogPlace {
  data?: string;
  eventstore?: string;
  postgres?: string;
  /** Its name on a cluster. */
  market?: string;
  /** On a cluster, the folder in which readers keep snapshots of their own. */
  snapshots?: string;
}

/** The questions that are answered by reading the log. */
export const AUDIT_QUERIES = queriesOf('audit', {
  explain: query({
    label: ['Explain a figure', 'شرح محاسبه یک رقم'],
    fields: { question, ...SCOPE },
    answer: checkedExplanation,
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'wholeLog',
    forFormerBrokers: true,
  }),
  events: query({
    label: ["The log's events", 'رویدادهای دفتر'],
    fields: { filter: eventFilter, after: integer, limit: integer },
    answer: object({ items: list(eventRow), next }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  state: query({
    label: ['The market as it stood', 'وضعیت بازار در گذشته'],
    fields: { at: moment, account: optional(anyAccount), ...PAGING },
    answer: stateAtView,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  balances: query({
    label: ['Trial balance', 'تراز آزمایشی'],
    fields: { ...BOOKS_FILTER, ...PAGING },
    answer: trialBalanceView,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  ledger: query({
    label: ['General ledger', 'دفتر کل'],
    fields: { ...BOOKS_FILTER, ...PAGING },
    answer: generalLedgerView,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  seals: query({
    label: ['Seals in the log', 'مهرهای دفتر'],
    fields: {},
    answer: object({ items: list(daySeal) }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  dayEnd: query({
    label: ['Preview of the day end', 'پیش‌نمایش پایان روز'],
    fields: {},
    answer: dayEndPreview,
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
  priceMove: PRICE_MOVE_QUERY,
  verify: query({
    label: ['Verify the log', 'راستی‌آزمایی دفتر'],
    fields: { seals: list(logPosition) },
    answer: object({ sound: flag, ...VERIFICATION }),
    mayFindNothing: false,
    askedBy: OVERSEERS,
    cost: 'wholeLog',
  }),
});
type Declared = typeof AUDIT_QUERIES;

export type AuditKind = keyof Declared;
export type AuditQuery<Kind extends AuditKind = AuditKind> = {
  [Each in Kind]: { kind: Each } & QuestionIn<Declared[Each]>;
}[Kind];
export type AuditAnswer<Kind extends AuditKind> = FoundBy<Declared[Kind]>;

/** What the gateway sends to the audit's reader process. */
export interface AuditJob {
  place: LogPlace;
  query: AuditQuery;
}

/** What the reader sends back. An answer is JSON in UTF-8 already, so the gateway only passes it on. */
export type AuditResult = { json: Uint8Array } | { problem: ProblemKind; detail: string; field?: string };
