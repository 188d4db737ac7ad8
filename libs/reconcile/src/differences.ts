import type { BankEntry, ClientMoneyProof } from '@payapay/api';
import { abs, figures, type JalaliDate, type Rials } from '@payapay/kernel';
import { paymentOrderId } from '@payapay/messages';
import type { BankLine } from './statement';

export type BankDifference =
  | { kind: 'onlyAtBank'; line: BankLine; paidBy?: JalaliDate }
  | { kind: 'onlyInMarket'; entry: BankEntry }
  | { kind: 'repeated'; line: BankLine; first: BankLine }
  | { kind: 'otherAmount' | 'otherAccount' | 'reversed' | 'notSent'; line: BankLine; entry: BankEntry };

export const dayOf = ({ at }: { at: string }): JalaliDate => at.slice(0, 10);

const flow = (amount: Rials): string => figures`${abs(amount)} ${amount < 0n ? 'out' : 'in'}`;

function referred({ reference, paymentOrder }: BankLine | BankEntry): string {
  const names = [
    ...(reference === undefined ? [] : [`reference ${reference}`]),
    ...(paymentOrder === undefined ? [] : [`order ${paymentOrderId(paymentOrder)}`]),
  ];
  return names.join(', ') || 'no reference';
}

function partyOf({ account, broker, fund, recipient, warehouse }: BankEntry): string {
  if (account !== undefined) return `account ${account}`;
  if (recipient === 'tax') return 'tax';
  if (recipient !== undefined) return `the fees of ${broker ?? warehouse ?? `the ${recipient}`}`;
  if (broker === undefined) return "the house's capital";
  return `the ${fund ? 'contribution' : 'collateral'} of ${broker}`;
}

const booked = (entry: BankEntry): string => `${flow(entry.amount)} for ${partyOf(entry)} on ${dayOf(entry)}`;

export function describeBankDifference(difference: BankDifference): string {
  if (difference.kind === 'onlyInMarket') {
    return `Only in the market: ${referred(difference.entry)}, ${booked(difference.entry)}`;
  }
  const { line } = difference;
  const stated = `row ${line.row}, ${referred(line)}, ${flow(line.amount)}`;
  switch (difference.kind) {
    case 'onlyAtBank':
      return difference.paidBy === undefined
        ? `Only at the bank: ${stated}`
        : `Only at the bank: ${stated}; the order had been paid by ${difference.paidBy}, under another reference`;
    case 'reversed':
      return `Only at the bank: ${stated}; the market's entry was reversed on ${dayOf(difference.entry)}`;
    case 'repeated':
      return `Only at the bank: ${stated}; the market's entry with that reference is row ${difference.first.row}`;
    case 'notSent':
      return `Paid, and still due: ${stated}; confirm the order, or it will be sent to the bank`;
    case 'otherAmount':
      return `Amounts differ: ${stated}; the market has ${booked(difference.entry)}`;
    case 'otherAccount':
      return `Accounts differ: ${stated} for ${line.account}; the market has ${booked(difference.entry)}`;
  }
}

/** A difference as the API gives it. */
export function itemOfDifference(difference: BankDifference): ClientMoneyProof['differences'][number] {
  const line = 'line' in difference ? difference.line : undefined;
  const entry = 'entry' in difference ? difference.entry : undefined;
  return {
    kind: difference.kind,
    row: line?.row,
    reference: line?.reference ?? entry?.reference,
    paymentOrder: line?.paymentOrder ?? entry?.paymentOrder,
    date: line?.date ?? (entry && dayOf(entry)),
    party: entry?.account ?? entry?.broker,
    atBank: line?.amount,
    inMarket: entry?.amount,
    message: describeBankDifference(difference),
  };
}
