import { emptyReference, type HasReference } from '@payapay/reference';
import { type AccountsState, emptyAccounts } from './accounts';
import { type CallsState, emptyCalls } from './calls';
import { emptyFigures, type FiguresState } from './figures';
import { emptyLedger, type LedgerState } from './ledger';
import { emptyOrders, type OrdersState } from './orders';
import { emptyPositions, type PositionsState } from './positions';
import { emptyDues, type DuesState } from './dues';

/** The service's rooms. Each folds its own events, in this order. */
export interface MarginState
  extends HasReference, AccountsState, LedgerState, FiguresState, PositionsState, OrdersState, CallsState, DuesState {}

export const initialState = (): MarginState => ({
  reference: emptyReference(),
  ...emptyAccounts(),
  ...emptyLedger(),
  ...emptyFigures(),
  ...emptyPositions(),
  ...emptyOrders(),
  ...emptyCalls(),
  ...emptyDues(),
});
