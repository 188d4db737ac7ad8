import { type AccountRisk, type BrokerRisk, nearness, nearnessKey, type OpenCall } from '@payapay/api';
import { type AccountId, type BrokerId, type Rials, sortedById } from '@payapay/kernel';
import { type Event, isPostingEvent } from '@payapay/messages';
import type { SortKey } from '@payapay/paging';
import { accountOf, postedBy, type ReportsState } from '../state';
import { Ranking } from './ranking';

/** A call without a deadline comes last. */
const deadlineKey = ({ deadline, account }: OpenCall): SortKey => [deadline ?? '~', account];

function riskOf(state: ReportsState, account: AccountId): AccountRisk | undefined {
  const record = accountOf(state, account);
  const { broker, balance, status } = record;
  const [required, minimum] = [record.figure('required'), record.figure('minimum')];
  if (minimum === 0n && balance >= 0n) return undefined;
  const call = state.openCalls.get(account)?.amount ?? 0n;
  return { account, broker, balance, required, minimum, status, call, ...nearness(balance, minimum) };
}

function debtOf(
  state: ReportsState,
  account: AccountId,
): { account: AccountId; broker: BrokerId; debt: Rials } | undefined {
  const debt = state.debts.get(account);
  return debt === undefined ? undefined : { account, broker: accountOf(state, account).broker, debt };
}

/** The lists that grow with the number of accounts. */
export class RiskLists {
  readonly accounts;
  readonly calls;
  readonly debts;

  constructor(state: ReportsState) {
    this.accounts = new Ranking<AccountRisk>(
      () => state.accounts.keys(),
      (account) => riskOf(state, account),
      (risk) => nearnessKey(risk, risk.account),
    );
    this.calls = new Ranking(
      () => state.openCalls.keys(),
      (account) => state.openCalls.get(account),
      deadlineKey,
    );
    this.debts = new Ranking(
      () => state.debts.keys(),
      (account) => debtOf(state, account),
      ({ account }) => [account],
    );
  }

  /** An account's broker, balance, status, call or debt has changed. */
  private touch(account: AccountId): void {
    this.accounts.touch(account);
    this.calls.touch(account);
    this.debts.touch(account);
  }

  follow(event: Event): void {
    if (isPostingEvent(event)) for (const { account } of postedBy(event).toAccounts) this.touch(account);
    switch (event.type) {
      case 'AccountJudged':
      case 'MarginCalled':
      case 'CallExtended':
      case 'CallMet':
      case 'AccountMoved':
        return this.touch(event.account);
      case 'Judge':
        this.accounts.forget();
        return this.calls.forget();
    }
  }
}

/** M9: the brokers that have been through a day end, by id. */
export const brokerRisks = ({ brokers }: ReportsState, only?: BrokerId): BrokerRisk[] =>
  sortedById(brokers.values(), ({ broker }) => broker).flatMap(({ broker, standing, callUnmet }) =>
    standing && (only === undefined || broker === only)
      ? { ...standing, callUnmet, ...nearness(standing.balance + standing.collateral, standing.minimum) }
      : [],
  );
