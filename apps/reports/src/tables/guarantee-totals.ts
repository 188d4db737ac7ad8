import type { BrokerId, Rials } from '@payapay/kernel';
import type { Event } from '@payapay/messages';

/** What the guarantee came to in a run. */
export interface GuaranteeTotals {
  /** One for each day end that found a broker short (S4). */
  calls: number;
  unmetCalls: Set<BrokerId>;
  defaults: number;
  openDefaults: Set<BrokerId>;
  /** What the waterfall took (F6), and what has come back (F7). */
  lost: Rials;
  repaid: Rials;
  /** The brokers' contributions and the house's capital, at the last day end. */
  fund: Rials;
  capital: Rials;
}

export const noGuaranteeTotals = (): GuaranteeTotals => ({
  calls: 0,
  unmetCalls: new Set(),
  defaults: 0,
  openDefaults: new Set(),
  lost: 0n,
  repaid: 0n,
  fund: 0n,
  capital: 0n,
});

export function addToGuaranteeTotals(totals: GuaranteeTotals, event: Event): void {
  switch (event.type) {
    case 'CollateralJudged':
      if (event.call === 0n) return void totals.unmetCalls.delete(event.broker);
      totals.calls += 1;
      return void totals.unmetCalls.add(event.broker);
    case 'CollateralCallRenewed':
      return void totals.unmetCalls.add(event.broker);
    case 'CollateralCallMet':
      return void totals.unmetCalls.delete(event.broker);
    case 'DefaultDeclared':
      totals.defaults += 1;
      return void totals.openDefaults.add(event.broker);
    case 'DefaultClosed':
      totals.lost += event.loss;
      return void totals.openDefaults.delete(event.broker);
    case 'LossRepaid':
      totals.repaid += event.amount;
      return;
    case 'SolvencyStated':
      totals.fund = event.fund;
      totals.capital = event.capital;
  }
}
