import type { EventType } from './events';

/** The services that take turns to write the log. Reports only follows it. */
export const WRITERS = ['gateway', 'margin', 'matching', 'mark-to-market', 'delivery', 'corporate-actions'] as const;
export type Writer = (typeof WRITERS)[number];

/** The events that each service must answer. Where several are asked by one event, they answer in this order. */
export const REQUESTS = {
  'corporate-actions': ['AnnounceCorporateAction', 'CancelCorporateAction', 'ApplyAction'],
  matching: [
    'OrderFunded',
    'AmendmentFunded',
    'CancelPassed',
    'OrdersRevoked',
    'OrderForced',
    'LotOffered',
    'LotsOffered',
    'SetBand',
    'Halt',
    'Resume',
    'ExtendSession',
    'BustTrade',
    'ObjectToTrade',
    'RejectObjection',
    'ContractListed',
    'ContractAmended',
    'ContractDelisted',
    'TermsChanged',
    'DifferencesPosted',
    'ContractAdjusted',
    'ContractLeftUnadjusted',
    'MeasuresSet',
    'HoursChanged',
    'MovePhases',
    'Survey',
    'PrepareTomorrow',
  ],
  'mark-to-market': [
    'SetSettlementPrice',
    'CorrectSettlementPrice',
    'CallIntraday',
    'ContractAdjusted',
    'Survey',
    'FixPrices',
    'Mark',
  ],
  margin: [
    'RegisterBroker',
    'OpenAccount',
    'FreezeAccount',
    'UnfreezeAccount',
    'SetBrokerMargin',
    'SetAdditionalMargin',
    'Deposit',
    'Withdraw',
    'PostCollateral',
    'DepositAsset',
    'WithdrawAsset',
    'WithdrawCollateral',
    'ReversalAsked',
    'AdjustBalance',
    'DifferencesPosted',
    'TransferPositions',
    'SuspendBroker',
    'ReinstateBroker',
    'CloseAccount',
    'DelistContract',
    'ExtendCallDeadline',
    'PlaceOrder',
    'AmendOrder',
    'AmendmentReturned',
    'CancelOrder',
    'CancelOrders',
    'JoinCompensatory',
    'CutWinners',
    'CloseAllPositions',
    'Traded',
    'LivePricesStated',
    'ActionApplied',
    'MeansAsked',
    'MeansAwaited',
    'CloseOut',
    'CloseOutIntraday',
    'PickForCompensatory',
    'PostCharges',
    'PrepareTomorrow',
    'Judge',
  ],
  delivery: [
    'GiveDeliveryNotice',
    'ExerciseOption',
    'RecordWarehouseReceipt',
    'FileOffClearing',
    'RequestRollOver',
    'DisputeQuality',
    'MeansStated',
    'CloseNotices',
    'Deliver',
    'Exercise',
    'Expire',
  ],
} as const satisfies Partial<Record<Writer, readonly EventType[]>>;

/** The services that only answer; the gateway opens rounds instead. */
export type Decider = keyof typeof REQUESTS;
export type RequestType<Service extends Decider> = (typeof REQUESTS)[Service][number];

const asked = new Map<EventType, Decider[]>();
for (const [service, types] of Object.entries(REQUESTS)) {
  for (const type of types) asked.set(type, [...(asked.get(type) ?? []), service as Decider]);
}

/** Who must answer an event of this type, if anyone. */
export const askedBy = (type: EventType): readonly Decider[] | undefined => asked.get(type);
