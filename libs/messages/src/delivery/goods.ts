import {
  account,
  asset,
  date,
  optional,
  orZero,
  price,
  quantity,
  receipt,
  rials,
  shortText,
  statement,
  symbol,
  text,
  units,
  type ValuesOf,
  warehouse,
} from '@payapay/schema';
import { balanceOf, commandOf, eventOf, move } from '../declare';

const [command, event] = [commandOf('delivery'), eventOf('delivery')];

/** Where a seller's goods lie (D10). */
export const WAREHOUSE_RECEIPT = {
  account,
  asset,
  receipt,
  units,
  warehouse,
  address: optional(shortText),
  grade: optional(shortText),
  storagePerUnit: optional(
    orZero(rials),
    'What the seller owes the warehouse for each unit, when it is delivered (D9).',
  ),
};
export type WarehouseReceipt = ValuesOf<typeof WAREHOUSE_RECEIPT>;

/** What a seller's buyers are told of it (D10; IME 47). */
export const SELLER_DETAILS = {
  sellerName: shortText,
  agent: optional(shortText, 'Whom the buyer is to contact for the goods.'),
  agentAddress: optional(shortText),
  collection: optional(text, 'When and how the goods are to be collected.'),
};
export type SellerDetails = ValuesOf<typeof SELLER_DETAILS>;

/** Warehouse receipts, and what a buyer is told of its goods. */
export const GOODS = {
  RecordWarehouseReceipt: command({
    label: ['Record a warehouse receipt', 'ثبت قبض انبار'],
    about: "Records where a seller's goods lie (D10).",
    section: 'delivery',
    rank: 34,
    fields: WAREHOUSE_RECEIPT,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'It is only a record, and moves no units.' },
    round: 'alone',
  }),
  ReceiptRecorded: event({
    label: ['Receipt recorded', 'قبض انبار ثبت شد'],
    about: "Where some of an account's units lie (D10).",
    fields: WAREHOUSE_RECEIPT,
    answeredBy: [],
    topics: ['delivery'],
    postings: 'none',
    unitsGained: 'none',
  }),
  ReceiptPassed: event({
    label: ['Receipt passed', 'قبض انبار منتقل شد'],
    about: "Part of a seller's receipt passes to the buyer, `account` (D10).",
    fields: { ...WAREHOUSE_RECEIPT, symbol, seller: account },
    answeredBy: [],
    topics: ['delivery'],
    postings: 'none',
    unitsGained: 'none',
  }),
  StorageCharged: event({
    label: ['Storage charged', 'هزینه انبارداری ثبت شد'],
    about: "Taken from the seller for the warehouse (D9). It counts among the account's fees.",
    fields: { account, symbol, receipt, warehouse, units, amount: rials },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: ({ account, warehouse, amount }) =>
      move(balanceOf(account), { ledger: 'warehouse', id: warehouse }, amount, 'fees'),
    unitsGained: 'none',
    correction: 'none',
  }),
  DescribeSeller: command({
    label: ['Describe a seller', 'ثبت مشخصات فروشنده'],
    about: "Gives the name and agent that an account's buyers will be told, in place of any given before (D10).",
    section: 'delivery',
    rank: 215,
    fields: { account, ...SELLER_DETAILS },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: 'It is only a record, and moves nothing.' },
    round: 'alone',
  }),
  SellerDescribed: event({
    label: ['Seller described', 'مشخصات فروشنده ثبت شد'],
    about: "What an account's buyers will be told of it (D10).",
    fields: { account, ...SELLER_DETAILS },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
  SellerNamed: event({
    label: ['Seller named', 'فروشنده معرفی شد'],
    about: 'The buyer, `account`, is told who sold some of its units, and whom to contact for them (D10).',
    fields: { account, symbol, units, ...SELLER_DETAILS },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    unitsGained: 'none',
  }),
  DeliveryStated: event({
    label: ['Delivery stated', 'صورت‌وضعیت تحویل صادر شد'],
    about: "Closes a buyer's statement, whose parts are the `SellerNamed` and `ReceiptPassed` just before it (D10).",
    fields: { account, symbol, asset, contracts: quantity, units, price, value: rials, fees: rials, disputeBy: date },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: 'none',
    unitsGained: 'none',
  }),

  DisputeQuality: command({
    label: ['Dispute quality', 'اعتراض به کیفیت کالا'],
    about: 'Logs a dispute over delivered goods (D10).',
    section: 'delivery',
    rank: 37,
    fields: { account, symbol, complaint: statement },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: 'It only records a complaint.' },
    round: 'alone',
  }),
  QualityDisputed: event({
    label: ['Quality disputed', 'به کیفیت اعتراض شد'],
    about: 'A buyer disputes the goods that it was delivered (D10).',
    fields: { account, symbol, complaint: statement },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
};
