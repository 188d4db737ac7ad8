/** The command that each kind of file holds. */
export const IMPORT_KINDS = {
  accounts: 'OpenAccount',
  deposits: 'Deposit',
  holidays: 'DeclareHoliday',
  'asset-prices': 'RecordAssetPrice',
  contracts: 'ListContract',
  orders: 'PlaceOrder',
  trades: 'RegisterTrade',
  pledges: 'PledgeCollateral',
} as const;

export type ImportKind = keyof typeof IMPORT_KINDS;
