import { clientKind, side, status } from '@payapay/messages';
import {
  about,
  account,
  asset,
  broker,
  client,
  flag,
  list,
  named,
  object,
  optional,
  order,
  price,
  quantity,
  rials,
  symbol,
  timestamp,
  units,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { CALL_PROGRESS, standingNow } from './standings';

const callView = object({
  amount: rials,
  paid: CALL_PROGRESS.paid,
  deadline: optional(timestamp),
  intraday: flag,
  extended: optional(flag, 'Whether the operator has put its deadline off.'),
});
export type CallView = ValueOf<typeof callView>;

/** An account at this moment. */
const ACCOUNT_SUMMARY = {
  account,
  broker,
  client,
  kind: clientKind,
  frozen: flag,
  closed: flag,
  balance: rials,
  usable: rials,
  exposure: rials,
  required: about(rials, 'The margin that its positions need at this moment (M2).'),
  minimum: rials,
  addOn: rials,
  debt: rials,
  status: about(status, 'At the last day end.'),
  standing: standingNow,
  call: about(rials, 'The amount of an unmet call; 0 without one.'),
  unmetCall: optional(object({ ...callView.properties, ...CALL_PROGRESS })),
};
export type AccountSummary = ValuesOf<typeof ACCOUNT_SUMMARY>;

const openOrderView = named(
  'OpenOrder',
  object({ order, symbol, side, quantity, filled: quantity, price: optional(price), stopPrice: optional(price) }),
);
export type OpenOrderView = ValueOf<typeof openOrderView>;

export const accountView = named(
  'Account',
  object({
    ...ACCOUNT_SUMMARY,
    positions: list(object({ symbol, position: quantity, covered: quantity })),
    orders: list(openOrderView),
    holdings: list(object({ asset, units, blocked: units })),
  }),
);
export type AccountView = ValueOf<typeof accountView>;
