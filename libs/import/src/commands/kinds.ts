/** The command that each kind of file holds. */
export const IMPORT_KINDS = {
  accounts: 'OpenAccount',
  'account-details': 'SetAccountDetails',
  deposits: 'Deposit',
  holidays: 'DeclareHoliday',
  'asset-prices': 'RecordAssetPrice',
  contracts: 'ListContract',
  orders: 'PlaceOrder',
  trades: 'RegisterTrade',
  pledges: 'PledgeCollateral',
  withdrawals: 'Withdraw',
  receipts: 'DepositAsset',
  notices: 'GiveDeliveryNotice',
  exercises: 'ExerciseOption',
  scenarios: 'SetStressMove',
  'past-prices': 'RecordPastPrice',
} as const;

export type ImportKind = keyof typeof IMPORT_KINDS;
