import type { DeliveryStatement } from '@payapay/api';
import { ensure, sumOf } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { type Cell, type Layout, type Section, text, tradesSection, words } from './layout';
import { type Phrase, WORDS } from './words';

type Stated = Wire<DeliveryStatement>;

const DELIVERY = {
  title: ['Delivery statement', 'اعلامیه تحویل'],
  deliveredOn: ['Delivered on', 'تاریخ تحویل'],
  disputeBy: ['Last day to dispute the quality', 'آخرین مهلت اعتراض به کیفیت'],
  goods: ['Goods and charges', 'کالای تحویلی و هزینه‌ها'],
  fees: ['Delivery fees', 'کارمزد و هزینه خدمات تحویل'],
  ownership: [
    'The goods have been paid for, and are in the buyer’s account. Any later cost of storing or collecting them is the buyer’s.',
    'بهای کالا پرداخت و کالا به حساب خریدار منتقل شده است. هزینه‌های نگهداری و دریافت پس از تاریخ تحویل بر عهده خریدار است.',
  ],
  sellers: ['Sellers, and how to collect', 'فروشندگان و نحوه تحویل'],
  seller: ['Seller', 'نام فروشنده'],
  agent: ['Seller’s agent', 'نماینده فروشنده'],
  agentAddress: ['Agent’s address', 'نشانی نماینده'],
  collection: ['When and how to collect', 'زمان‌بندی و نحوه تحویل'],
  unnamed: ['Not given; ask the clearing house', 'اعلام نشده است؛ از اتاق پایاپای بپرسید'],
  warehouses: ['Warehouses', 'انبارهای محل تحویل'],
  warehouse: ['Warehouse', 'انبار'],
  address: ['Address', 'نشانی'],
  withoutReceipt: ['Without a warehouse receipt', 'بدون قبض انبار'],
  receipts: ['Warehouse receipts', 'قبض‌های انبار'],
  receipt: ['Receipt', 'شماره قبض'],
  grade: ['Grade', 'درجه کیفی'],
  moreTrades: [
    'Only the latest trades are listed. The account’s statement has the earlier ones.',
    'تنها آخرین معاملات آمده است. معاملات پیشین در صورت‌حساب مشتری است.',
  ],
} as const satisfies Record<string, Phrase>;

/** A last row for the units that no part accounts for, so that a section adds up to all that was delivered. */
function restOf(stated: Stated, parts: readonly { units: string }[], name: Phrase, ...blanks: undefined[]): Cell[][] {
  const rest = BigInt(stated.units) - sumOf(parts, ({ units }) => BigInt(units));
  return rest > 0n ? [[words(name), ...blanks, rest]] : [];
}

function goods({ asset, contracts, units, price, value, fees }: Stated): Section {
  return {
    title: DELIVERY.goods,
    note: DELIVERY.ownership,
    columns: [WORDS.asset, WORDS.quantity, WORDS.assetUnits, WORDS.price, WORDS.value, DELIVERY.fees],
    rows: [[text(asset), ...[contracts, units, price, value, fees].map(BigInt)]],
  };
}

function sellers(stated: Stated): Section {
  const named = stated.sellers.map(({ sellerName, agent, agentAddress, collection, units }) => [
    ...[sellerName, agent, agentAddress, collection].map(text),
    BigInt(units),
  ]);
  return {
    title: DELIVERY.sellers,
    columns: [DELIVERY.seller, DELIVERY.agent, DELIVERY.agentAddress, DELIVERY.collection, WORDS.assetUnits],
    rows: [...named, ...restOf(stated, stated.sellers, DELIVERY.unnamed, undefined, undefined, undefined)],
  };
}

function warehouses(stated: Stated): Section {
  const places = new Map<string, { names: Cell[]; units: bigint }>();
  for (const { warehouse, address, units } of stated.receipts) {
    const place = ensure(places, JSON.stringify([warehouse, address]), () => ({
      names: [text(warehouse), text(address)],
      units: 0n,
    }));
    place.units += BigInt(units);
  }
  const rows = Array.from(places.values(), ({ names, units }) => [...names, units]);
  return {
    title: DELIVERY.warehouses,
    columns: [DELIVERY.warehouse, DELIVERY.address, WORDS.assetUnits],
    rows: [...rows, ...restOf(stated, stated.receipts, DELIVERY.withoutReceipt, undefined)],
  };
}

function receipts(stated: Stated): Section {
  return {
    title: DELIVERY.receipts,
    columns: [DELIVERY.receipt, DELIVERY.warehouse, DELIVERY.grade, WORDS.assetUnits],
    rows: stated.receipts.map(({ receipt, warehouse, grade, units }) => [
      ...[receipt, warehouse, grade].map(text),
      BigInt(units),
    ]),
  };
}

/** All that IME 47 and NRG 47 ask a buyer to be told (D10). */
export function deliveryLayout(stated: Stated): Layout {
  const { account, client, broker, brokerName, symbol, at, disputeBy, trades, moreTrades } = stated;
  const facts: Layout['facts'] = [
    [WORDS.account, text(account)],
    [WORDS.client, text(client)],
    [WORDS.broker, text(broker)],
    [WORDS.brokerName, text(brokerName)],
    [WORDS.symbol, text(symbol)],
    [DELIVERY.deliveredOn, { when: at.slice(0, 16) }],
    [DELIVERY.disputeBy, { when: disputeBy }],
  ];
  const sections = [goods, sellers, warehouses, receipts].map((section) => section(stated));
  sections.push(tradesSection(trades, moreTrades ? DELIVERY.moreTrades : undefined));
  return {
    title: DELIVERY.title,
    facts: facts.filter(([, value]) => value !== undefined),
    sections: sections.filter(({ rows }) => rows.length > 0),
  };
}
