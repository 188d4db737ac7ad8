import { refused, sentence } from '@payapay/messages';

const owes = sentence('{account} owes {debt} since day {day}', '{account} از روز {day}، {debt} ریال بدهکار است');
const barred = sentence('No order to {side}', 'سفارش {side} ممنوع است', { side: { bid: ['buy', 'خرید'] } });

/** The type check fails if any of these compiles. */
export const mistakes = (): unknown[] => [
  // @ts-expect-error A slot is missing from the call.
  owes({ account: 'A', debt: 1n }),
  // @ts-expect-error The call names a slot that the sentence lacks.
  owes({ account: 'A', debt: 1n, day: 2, broker: 'B' }),
  // @ts-expect-error The slot has no such phrase.
  barred({ side: 'ask' }),
  // @ts-expect-error The Persian lacks a slot.
  sentence('{account} owes {debt}', '{account} بدهکار است'),
  // @ts-expect-error The Persian has a slot of its own.
  sentence('{account} owes', '{account} {debt} ریال بدهکار است'),
  // @ts-expect-error The phrases are for no slot.
  sentence('No order to {side}', 'سفارش {side} ممنوع است', { sid: { bid: ['buy', 'خرید'] } }),
  // @ts-expect-error A refusal's message must be declared.
  refused('notAllowed', 'G4', 'Some words'),
];
