import {
  type AccountId,
  ensure,
  type JalaliDate,
  known,
  type Rials,
  sortedById,
  type Timestamp,
} from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import { contractOf, limitsAfter } from '@payapay/reference';
import type { BulletinLine, PriceCorrection, RestatedAccount, Seal } from '@payapay/topics';
import { reportedUnder } from './moves';
import { accountOf, type ReportsState } from './state';

/** B2: what a corrected settlement price changes in the last day's reports. */
export interface Restatement {
  date: JalaliDate;
  at: Timestamp;
  /** Of the entry that ends the correction. */
  seal: Seal;
  /** The seal of the day end, or of the restatement before this one. */
  replaces: Seal;
  /** All of that date's so far; the last is this one's. */
  corrections: PriceCorrection[];
  /** Those whose figures it has changed, by id. */
  accounts: RestatedAccount[];
  bulletin: BulletinLine[];
}

function note({ day }: ReportsState, { account }: { account: AccountId }, difference: Rials = 0n): void {
  const { restating } = day;
  restating?.set(account, ensure(restating, account, () => 0n) + difference);
}

export const restatementFolds: Folds<ReportsState> = {
  PriceCorrected({ day, reported }, { symbol, previous, price }) {
    known(reported, 'the day that is corrected').corrections.push({ symbol, previous, price });
    day.restating = new Map();
  },
  VariationCorrected(state, event) {
    accountOf(state, event.account).add('restated', event.amount);
    note(state, event, event.amount);
  },
  AccountJudged: (state, event) => note(state, event),
  MarginCalled: (state, event) => note(state, event),
  CallMet: (state, event) => note(state, event),
};

function restatedAccount(state: ReportsState, account: AccountId, difference: Rials): RestatedAccount {
  const record = accountOf(state, account);
  const open = state.openCalls.get(account);
  const call = open?.intraday ? undefined : open;
  return {
    account,
    broker: reportedUnder(state, record),
    difference,
    balance: record.figure('opening') + record.figure('restated'),
    required: record.figure('required'),
    minimum: record.figure('minimum'),
    status: record.status,
    call: call?.amount ?? 0n,
    deadline: call?.deadline,
  };
}

function restatedLine(
  { day, reference }: ReportsState,
  line: BulletinLine,
  { symbol, price }: PriceCorrection,
): BulletinLine {
  const figure = day.margins.get(line.symbol);
  const restated = { ...line, margin: figure?.margin ?? line.margin };
  if (figure && line.nextMargin !== undefined) restated.nextMargin = figure.next ?? figure.margin;
  if (line.symbol !== symbol) return restated;
  const nextLimits = line.nextLimits && limitsAfter(reference, contractOf(reference, symbol), line.date);
  return { ...restated, settlementPrice: price, source: 'corrected', nextLimits };
}

/** Ends a correction: from now on the day stands as this gives it. */
export function restate(state: ReportsState, date: JalaliDate, at: Timestamp, seal: Seal): Restatement {
  const { seal: replaces, corrections, bulletin: before } = known(state.reported, 'the day that is restated');
  const correction = known(corrections.at(-1), 'the corrected price');
  const changed = sortedById(state.day.restating ?? [], ([account]) => account);
  const accounts = changed.map(([account, difference]) => restatedAccount(state, account, difference));
  const bulletin = before.map((line) => restatedLine(state, line, correction));
  state.reported = { seal, corrections, bulletin };
  state.day.restating = undefined;
  return { date, at, seal, replaces, corrections, accounts, bulletin };
}
