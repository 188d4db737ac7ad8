import { emptyReference, type HasReference } from '@payapay/reference';
import { type AccountsState, emptyAccounts } from './accounts/model';
import { type CallsState, emptyCalls } from './calls/model';
import { emptyFigures, type FiguresState } from './figures/model';
import { emptyLedger, type LedgerState } from './ledger/model';
import { emptyOrders, type OrdersState } from './orders/model';
import { emptyPositions, type PositionsState } from './positions/model';
import { emptySettlement, type SettlementState } from './settlement/payments';

/** The service's rooms. Each folds its own events, in this order. */
export interface MarginState
  extends
    HasReference,
    AccountsState,
    LedgerState,
    FiguresState,
    PositionsState,
    OrdersState,
    CallsState,
    SettlementState {}

export const initialState = (): MarginState => ({
  reference: emptyReference(),
  ...emptyAccounts(),
  ...emptyLedger(),
  ...emptyFigures(),
  ...emptyPositions(),
  ...emptyOrders(),
  ...emptyCalls(),
  ...emptySettlement(),
});
