import { emptyReference, type HasReference } from '@payapay/reference';
import { type AccountsRoom, emptyAccounts } from './accounts/model';
import { type CallsRoom, emptyCalls } from './calls/model';
import { emptyFigures, type FiguresRoom } from './figures/model';
import { emptyLedger, type LedgerRoom } from './ledger/model';
import { emptyOrders, type OrdersRoom } from './orders/model';
import { emptyPositions, type PositionsRoom } from './positions/model';
import { emptySettlement, type SettlementRoom } from './settlement/payments';

/** The service's rooms. Each folds its own events, in this order. */
export interface MarginState
  extends HasReference, AccountsRoom, LedgerRoom, FiguresRoom, PositionsRoom, OrdersRoom, CallsRoom, SettlementRoom {}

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
