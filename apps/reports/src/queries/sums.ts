import type { BrokerPayments, DayInForce, ItemisedDelivery, RollForward } from '@payapay/api';
import { ensure, type Rials, sumOf } from '@payapay/kernel';
import { type CashPart, toWire, type Wire } from '@payapay/messages';
import type { DeliveryLine, PaymentLine } from '@payapay/topics';
import { payeeBroker } from '../state';

// What a reader would otherwise have to add up. None of it is stored.

/**
 * A corrected price's difference is in the variation of two days: the corrected one, as it is in force, and the next,
 * at whose day end it is paid (B2). A difference of 100 is a `correction` of 100 on the first, and of −100 on the next.
 */
export function rolledForward(day: Wire<DayInForce>): Wire<DayInForce & { rollForward: RollForward }> {
  const [variation, broughtIn] = [BigInt(day.replaced?.[0]?.variation ?? day.variation), BigInt(day.restated ?? 0)];
  const correction = BigInt(day.variation) - variation - broughtIn;
  return { ...day, rollForward: toWire({ opening: BigInt(day.opening) + broughtIn, variation, correction }) };
}

export function itemised(line: Wire<DeliveryLine>): Wire<ItemisedDelivery> {
  const totalOf = (...kinds: CashPart['kind'][]): Rials =>
    sumOf(line.parts, ({ kind, contracts, each }) => (kinds.includes(kind) ? BigInt(contracts) * BigInt(each) : 0n));
  const breakdown = {
    inCash: BigInt(line.contracts) - BigInt(line.delivered) - BigInt(line.defaulted),
    goods: totalOf('goods'),
    differences: totalOf('cashSettlement', 'spotDifference', 'inTheMoney'),
    penalties: totalOf('penalty'),
    net: BigInt(line.cash) - BigInt(line.fees),
  };
  return { ...line, breakdown: toWire(breakdown) };
}

const NOTHING_DUE = { clients: 0n, brokerFees: 0n, collateral: 0n, fund: 0n, assessment: 0n, net: 0n };

/** A day's payments, added up for each broker and value date. Those of the exchange and other parties are left out. */
export function totalsByBroker(lines: Wire<PaymentLine>[]): BrokerPayments[] {
  const totals = new Map<string, BrokerPayments>();
  for (const { party, id, valueDate, amount } of lines) {
    const broker = payeeBroker({ party, id });
    if (broker === undefined) continue;
    const total = ensure(totals, `${valueDate} ${broker}`, () => ({ broker, valueDate, ...NOTHING_DUE }));
    total[party as keyof typeof NOTHING_DUE] += BigInt(amount);
    total.net += BigInt(amount);
  }
  return [...totals.values()];
}
