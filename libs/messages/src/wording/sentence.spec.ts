import { sentence } from './sentence';

const owes = sentence('{account} owes {debt} since day {day}', '{account} از روز {day}، {debt} ریال بدهکار است');
const barred = sentence('No order to {side}', 'سفارش {side} ممنوع است', { side: { bid: ['buy', 'خرید'] } });

it('groups the digits of a bigint, and of nothing else', () => {
  expect(owes({ account: '12345', debt: -1_234_567n, day: 3660 })).toBe('12345 owes -1,234,567 since day 3660');
});

it('leaves braces in a value alone', () => {
  expect(owes({ account: '{debt}', debt: 1n, day: 2 })).toBe('{debt} owes 1 since day 2');
});

it('writes a phrase in English', () => {
  expect(barred({ side: 'bid' })).toBe('No order to buy');
});
