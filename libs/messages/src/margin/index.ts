import { ACCOUNTS } from './accounts';
import { CALLS } from './calls';
import { COLLATERAL } from './collateral';
import { DAY_END } from './day-end';
import { AWAITED_EXERCISES } from './exercises';
import { FUND } from './fund';
import { MONEY } from './money';
import { OPENING_ENTRIES } from './opening';
import { ORDERS } from './orders';
import { PAYEES } from './payees';
import { PAYMENT_ORDERS } from './payment-orders';
import { PORTFOLIOS } from './portfolios';
import { POSITIONS } from './positions';
import { QUOTES } from './quotes';

export * from './accounts';
export * from './calls';
export * from './collateral';
export * from './day-end';
export * from './exercises';
export * from './fund';
export * from './money';
export * from './orders';
export * from './payees';
export * from './payment-orders';
export * from './portfolios';
export * from './positions';
export * from './quotes';
export * from './recipients';
export * from './texts';

export const MARGIN_MESSAGES = [
  ACCOUNTS,
  CALLS,
  DAY_END,
  MONEY,
  ORDERS,
  QUOTES,
  POSITIONS,
  AWAITED_EXERCISES,
  COLLATERAL,
  FUND,
  PORTFOLIOS,
  PAYEES,
  PAYMENT_ORDERS,
  OPENING_ENTRIES,
] as const;
