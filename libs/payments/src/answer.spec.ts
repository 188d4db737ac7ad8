import { commandsForAnswer, parseAnswer } from './answer';

const sent = { paymentOrder: 7, status: 'sent', kind: 'Withdrawn', account: 'A', amount: 300n };
const confirmed = { ...sent, status: 'confirmed', reference: 'R' };

const commandsFor = (row: string, order) =>
  commandsForAnswer(parseAnswer(Buffer.from(`order,status,reason\n${row}\n`)).rows, [order]).map(
    ({ command }) => command.type,
  );

it.each([
  ['PO-7,rejected,closed account', sent, 'FailPayment'],
  ['PO-7,returned,closed account', sent, 'FailPayment'],
  ['PO-7,برگشتی,حساب مسدود', confirmed, 'ReverseEntry'],
])('the answer %s gives the money back', (row, order, type) => expect(commandsFor(row, order)).toEqual([type]));

it.each([
  ['PO-7,rejected,see note', confirmed, 'PO-7 was paid with the reference R'],
  ['PO-7,failed,Duplicate order', sent, 'PO-7 is refused as a duplicate'],
  ['PO-7,ناموفق,شناسه تکراری', sent, 'PO-7 is refused as a duplicate'],
])("the answer %s may be the bank's refusal of a copy, and gives nothing back", (row, order, message) =>
  expect(() => commandsFor(row, order)).toThrow(message),
);
