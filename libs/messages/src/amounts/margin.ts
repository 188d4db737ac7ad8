import type { MarginEventFields } from '../events';
import { amount, fees, grounds, leg, order, priced, quantity, units } from './parts';
import { A, type ShapeOf } from './shape';

export const MARGIN_AMOUNTS: ShapeOf<MarginEventFields> = {
  AdditionalMarginSet: amount,
  Deposited: amount,
  Withdrawn: amount,
  CollateralPosted: amount,
  AssetDeposited: units,
  AssetWithdrawn: units,
  OrderFunded: order,
  AmendmentFunded: { ...priced, filled: A },
  OrderForced: { ...quantity, grounds },
  LotOffered: { ...quantity, grounds },
  CompensatoryJoined: quantity,
  TradeBooked: { ...priced, buyer: leg, seller: leg, premium: A, lastPrice: A },
  CoverLost: quantity,
  ChargesPosted: { premium: A, fees },
  BracketFigured: { figure: A, totalValue: A },
  MarginSet: { margin: A, next: A, additional: A, price: A, underlyingPrice: A },
  DeficitCovered: amount,
  DebtRepaid: amount,
  AccountJudged: { required: A, minimum: A },
  MarginCalled: { amount: A, funds: A, required: A, minimum: A, addOn: A, paid: A },
  BrokerJudged: { balance: A, collateral: A, required: A, minimum: A, call: A },
  PaymentDue: amount,
  Means: { funds: A, units: A, futures: A },
};
