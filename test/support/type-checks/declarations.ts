// The compiler runs these tests: each marked line must fail to compile, and no other may.
import type { AccountId, BrokerId, JalaliDate, Price, Quantity, Timestamp } from '@payapay/kernel';
import { balanceOf, BANK, type Command, commandOf, type Decisions, eventOf, move } from '@payapay/messages';
import { account, asset, newBankReference, rials, shortText, units } from '@payapay/schema';

const [command, event] = [commandOf('margin'), eventOf('margin')];

const label = ['Pay', 'پرداخت'] as const;
const whole = {
  label,
  about: 'Pays.',
  section: 'money',
  rank: 0,
  fields: { payer: account, sum: rials },
  sentBy: 'broker',
  reason: 'optional',
  round: 'shared',
} as const;

export function commands(): void {
  command(whole);
  const { sentBy, round, label, ...rest } = whole;
  // @ts-expect-error Who may send it is missing.
  command({ ...rest, round, label });
  // @ts-expect-error Why it needs no second key is missing.
  command({ ...whole, secondKey: { when: () => true } });
  // @ts-expect-error Whether it shares a round is missing.
  command({ ...rest, sentBy, label });
  // @ts-expect-error Its Persian is missing.
  command({ ...whole, label: ['Pay'] });
  // @ts-expect-error Money under a bank's reference must name the event that books it.
  command({ ...whole, fields: { sum: rials, slip: newBankReference } });
  // @ts-expect-error Only margin's commands can share a round.
  commandOf('matching')(whole);
}

export function events(): void {
  const told = { label, about: 'Paid.', answeredBy: [], topics: [] };
  const fields = { payer: account, sum: rials };
  event({
    ...told,
    fields,
    postings: ({ payer, sum }) => move(BANK, balanceOf(payer), sum, 'deposit'),
    correction: 'none',
  });
  // @ts-expect-error An event with postings must say whether it is a correction.
  event({ ...told, fields, postings: () => [] });
  // @ts-expect-error An event with rials must state its postings.
  event({ ...told, fields });
  // @ts-expect-error An event with an account's units must state what the holding gains.
  event({ ...told, fields: { account, asset, units } });
  // @ts-expect-error Its topics are missing.
  event({ label, about: 'Paid.', answeredBy: [], fields: {} });
  event({
    ...told,
    fields: { payer: shortText },
    // @ts-expect-error Text is not screened as an account, so no money can be posted to it.
    postings: ({ payer }) => move(BANK, balanceOf(payer), 1n, 'deposit'),
    correction: 'none',
  });
}

// @ts-expect-error A service must answer all that is asked of it.
export const decisions: Decisions<object, 'corporate-actions'> = { ApplyAction: () => [] };

export function distinct(price: Price, quantity: Quantity, broker: BrokerId, at: Timestamp): unknown[] {
  const order = { type: 'AmendOrder', order: '1' } as const;
  const right: Command = { ...order, price, quantity: quantity + 1n };
  // @ts-expect-error A price and a quantity are swapped.
  const swapped: Command = { ...order, price: quantity, quantity: price };
  // @ts-expect-error A broker is no account.
  const account: AccountId = broker;
  // @ts-expect-error A time is no date.
  const date: JalaliDate = at;
  return [right, swapped, account, date];
}
