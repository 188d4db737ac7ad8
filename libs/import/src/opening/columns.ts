import { type JalaliDate, type Rials, Unreadable } from '@payapay/kernel';
import { inputOf, type Schema, type ValueOf } from '@payapay/schema';
import { dayCell } from '../cells/dates';
import { rialsCell } from '../cells/numbers';
import { HEADINGS } from '../commands/headings';
import type { Column } from '../sheet';

/** Headings of another system's figures, besides each field's own name. */
export const FIGURE_HEADINGS = {
  balance: ['مانده', 'موجودی', 'مانده حساب', 'موجودی حساب', 'cash balance', 'closing balance'],
  debt: ['بدهی'],
  required: ['وجه تضمین لازم', 'وجه تضمین', 'requirement', 'required margin'],
  minimum: ['حداقل وجه تضمین', 'minimum margin', 'maintenance margin'],
  call: ['اخطاریه', 'مبلغ اخطاریه', 'وجه تضمین جبرانی', 'margin call'],
  price: ['قیمت تسویه', 'قیمت تسویه روزانه', 'قیمت', 'settlement price'],
  position: ['موقعیت', 'موقعیت باز', 'موقعیت خالص', 'net position', 'quantity', ...HEADINGS.quantity],
} as const;

/** A column whose cells must also fit a command's field, so that each fault is told with its row. */
export function columnOf<Of extends Schema>(
  field: Of,
  read: Column['read'],
  traits: Omit<Column, 'read'>,
): Column<ValueOf<Of>> {
  const input = inputOf(field);
  return { ...traits, read: (text, context) => input.read(read(text, context)) };
}

export const moneyColumn = (names: readonly string[], traits?: Partial<Omit<Column, 'read'>>): Column<Rials> => ({
  names,
  read: rialsCell,
  isMoney: true,
  ...traits,
});

/** A file of balances may be dated, and must then be of the day that is loaded. */
export const datedOnly = (date: JalaliDate): Column<JalaliDate> => ({
  names: HEADINGS.date,
  isTime: true,
  read(text, context) {
    const day = dayCell(text, context);
    if (day !== date) throw new Unreadable(`is ${day}, but the opening state is of ${date}`);
    return day;
  },
});
