import { COLLATERAL_STANDING, LOSS_SHARE, PLEDGE, SOLVENCY } from '@payapay/messages';
import { about, asset, date, named, object, optional, rials, share, timestamp, type ValueOf } from '@payapay/schema';

/** A broker's collateral against what it must hold, at a day end (S3). */
export const collateralLine = named('CollateralLine', object({ date, ...COLLATERAL_STANDING }));
export type CollateralLine = ValueOf<typeof collateralLine>;

/** A pledge that has been neither released nor realised, with its kind's present terms (S2). */
export const pledgeLine = named(
  'PledgeLine',
  object({ at: timestamp, ...PLEDGE, asset: optional(asset), haircut: share }),
);
export type PledgeLine = ValueOf<typeof pledgeLine>;

const { defaulter, layer, broker } = LOSS_SHARE;

/** One payer's part in a defaulter's loss (F6), or in its repayment (F7). */
export const lossLine = named(
  'LossLine',
  object({ date, defaulter, layer, broker, amount: about(rials, 'Negative when repaid.') }),
);
export type LossLine = ValueOf<typeof lossLine>;

/** The whole market's money at a day end (S6). */
export const solvencyLine = named('SolvencyLine', object({ date, ...SOLVENCY }));
export type SolvencyLine = ValueOf<typeof solvencyLine>;
