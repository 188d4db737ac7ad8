import type { AccountRisk, BrokerRisk, Nearness, OpenCall } from '@payapay/api';
import { type AccountId, type BrokerId, compareIds, divideDown, type Rials, sortedById } from '@payapay/kernel';
import { type Event, isPostingEvent } from '@payapay/messages';
import { accountOf, accountPostingsOf, type ReportsState } from '../state';
import { Ranking } from './ranking';

const BASIS_POINTS = 10_000n;

/** Funds of 1,050 against a minimum of 700 leave 350 of headroom, and cover it 15,000 basis points. */
const nearness = (funds: Rials, minimum: Rials): Nearness => ({
  headroom: funds - minimum,
  coverage: minimum > 0n ? divideDown(funds * BASIS_POINTS, minimum) : undefined,
});

const ascending = (a: bigint, b: bigint): number => (a < b ? -1 : a > b ? 1 : 0);

/** Without a minimum there is no coverage: such a deficit comes before all others, and such a surplus after. */
const tierOf = ({ coverage, headroom }: Nearness): number => (coverage !== undefined ? 1 : headroom < 0n ? 0 : 2);

const byNearness = (a: Nearness, b: Nearness): number =>
  tierOf(a) - tierOf(b) || ascending(a.coverage ?? 0n, b.coverage ?? 0n) || ascending(a.headroom, b.headroom);

/** A call without a deadline comes last. */
const byDeadline = (a: OpenCall, b: OpenCall): number => compareIds(a.deadline ?? '~', b.deadline ?? '~');

function riskOf(state: ReportsState, account: AccountId): AccountRisk | undefined {
  const { broker, balance, required, minimum, status } = accountOf(state, account);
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
      byNearness,
    );
    this.calls = new Ranking(
      () => state.openCalls.keys(),
      (account) => state.openCalls.get(account),
      byDeadline,
    );
    this.debts = new Ranking(
      () => state.debts.keys(),
      (account) => debtOf(state, account),
    );
  }

  /** An account's broker, balance, status, call or debt has changed. */
  private touch(account: AccountId): void {
    for (const ranking of [this.accounts, this.calls, this.debts]) ranking.touch(account);
  }

  follow(event: Event): void {
    if (isPostingEvent(event)) for (const { account } of accountPostingsOf(event)) this.touch(account);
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

export const brokersByRisk = (state: ReportsState, only?: BrokerId): BrokerRisk[] =>
  brokerRisks(state, only).sort(byNearness);
