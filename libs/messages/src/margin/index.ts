import { ACCOUNTS } from './accounts';
import { CALLS } from './calls';
import { DAY_END } from './day-end';
import { MONEY } from './money';
import { ORDERS } from './orders';
import { POSITIONS } from './positions';

export * from './accounts';
export * from './calls';
export * from './day-end';
export * from './money';
export * from './orders';
export * from './positions';
export * from './texts';

export const MARGIN_MESSAGES = [ACCOUNTS, CALLS, DAY_END, MONEY, ORDERS, POSITIONS] as const;
