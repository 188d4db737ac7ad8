import { emptyReference, type HasReference } from '@payapay/reference';
import { type AccountsState, emptyAccounts } from './accounts';
import { type CallsState, emptyCalls } from './calls';
import { emptyFigures, type FiguresState } from './figures';
import { emptyGuarantee, type GuaranteeState } from './guarantee';
import { emptyOffers, type OffersState } from './offers';
import { emptyLedger, type LedgerState } from './ledger';
import { emptyOrders, type OrdersState } from './orders';
import { emptyPayouts, type PayoutsState } from './payouts';
import { emptyPositions, type PositionsState } from './positions';
import { emptyDues, type DuesState } from './dues';

/** All that margin knows. `evolve` changes it in place; a decision or a query writes nothing but caches (cache.ts). */
export interface MarginState
  extends
    HasReference,
    AccountsState,
    LedgerState,
    FiguresState,
    PositionsState,
    OrdersState,
    CallsState,
    DuesState,
    PayoutsState,
    GuaranteeState,
    OffersState {}

export const initialState = (): MarginState => ({
  reference: emptyReference(),
  ...emptyAccounts(),
  ...emptyLedger(),
  ...emptyFigures(),
  ...emptyPositions(),
  ...emptyOrders(),
  ...emptyCalls(),
  ...emptyDues(),
  ...emptyPayouts(),
  ...emptyGuarantee(),
  ...emptyOffers(),
});
