import { Malformed } from '@payapay/schema';
import { choiceCell } from '../cells/words';
import type { Column } from '../sheet';

/** The market tells an order's type by its prices. A column that names the type must agree with them. */
export const ORDER_TYPE: Column = {
  names: ['نوع سفارش', 'نوع قیمت', 'price type', 'ord type'],
  otherwise: ['type', 'نوع'],
  read: choiceCell({
    limit: ['limit order', 'lmt', 'l', 'محدود', 'با قیمت محدود', 'قیمت محدود'],
    market: ['market order', 'mkt', 'm', 'بازار', 'به قیمت بازار', 'قیمت بازار', 'با قیمت باز'],
    stop: ['stop order', 'stop loss', 'stop market', 'stp', 'توقف', 'شرطی', 'حد ضرر'],
    stopLimit: ['توقف محدود'],
    buy: ['خرید'],
    sell: ['فروش'],
    new: ['PlaceOrder', 'order', 'normal', 'regular', 'جدید', 'عادی'],
  }),
};

/** Refuses a row that the market would take for another order than it means. */
export function checkOrder({ orderType, side, price, stopPrice, validity, until }: Record<string, unknown>): void {
  if (until !== undefined && validity === undefined) {
    throw new Malformed('until', 'is given without a validity; give the validity gtd');
  }
  if ((orderType === 'limit' || orderType === 'stopLimit') && price === undefined) {
    throw new Malformed('orderType', 'is a limit order, but the row has no price');
  }
  if (orderType === 'market' && price !== undefined) {
    throw new Malformed('orderType', 'is a market order, but the row has a price; remove one of them');
  }
  if ((orderType === 'stop' || orderType === 'stopLimit') && stopPrice === undefined) {
    throw new Malformed('orderType', 'is a stop order, but the row has no stopPrice');
  }
  if ((orderType === 'buy' || orderType === 'sell') && orderType !== side) {
    throw new Malformed('orderType', "differs from the row's side");
  }
}
