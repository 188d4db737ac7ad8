import { dateOf } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import type { ReportsState } from './state';

/** Brokers' collateral, the fund and defaults. */
export const guaranteeFolds: Folds<ReportsState> = {
  CollateralJudged({ day }, { broker, cash, pledged, required, contribution, due, call, deadline }, now) {
    day.collateral.set(broker, {
      date: dateOf(now),
      broker,
      cash,
      pledged,
      required,
      contribution,
      due,
      call,
      deadline,
    });
  },
  SolvencyStated: ({ day }, { type, ...solvency }, now) => (day.solvency = { date: dateOf(now), ...solvency }),
};
