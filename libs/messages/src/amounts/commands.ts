import type { CommandFields } from '../commands';
import { action, amount, limits, listing, order, price, priced, product, quantity, receipt, units } from './parts';
import { type ShapeOf } from './shape';

export const COMMAND_AMOUNTS: ShapeOf<CommandFields> = {
  DefineProduct: product,
  ListContract: listing,
  RecordAssetPrice: price,
  Deposit: amount,
  Withdraw: amount,
  PostCollateral: amount,
  DepositAsset: units,
  WithdrawAsset: units,
  SetAdditionalMargin: amount,
  PlaceOrder: order,
  AmendOrder: priced,
  JoinCompensatory: quantity,
  SetSettlementPrice: price,
  GiveDeliveryNotice: quantity,
  ExerciseOption: quantity,
  RecordWarehouseReceipt: receipt,
  FileOffClearing: quantity,
  AnnounceCorporateAction: action,
  LimitWithdrawals: amount,
  LowerLimits: { limits },
};
