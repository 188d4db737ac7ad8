import { inTransit, reconcileBank } from './bank';
import { proveClientMoney } from './proof';
import { parseStatement } from './statement';

const at = (day: number) => `1402/01/${day} 12:00:00.000`;
const DAY_22 = { from: '1402/01/22', to: '1402/01/22' };

const due = { paymentOrder: 7, status: 'due', at: at(20), kind: 'Withdrawn', account: 'A', amount: 300n };
const sent = (day: number) => ({ ...due, status: 'sent', sentAt: at(day) });
const confirmed = (sentOn: number, day: number, date?: string) => ({
  ...sent(sentOn),
  status: 'confirmed',
  confirmedAt: at(day),
  reference: 'R',
  date,
});
const failed = (sentOn: number, day: number) => ({ ...sent(sentOn), status: 'failed', failedAt: at(day) });

const statementOf = (rows: string[]) =>
  parseStatement(Buffer.from(['reference,payment order,amount', ...rows].join('\n')));

it.each([
  ['is sent and unpaid', sent(21), [], [], [-300n]],
  ['is paid under its number, and not yet confirmed', sent(21), ['X,PO-7,-300'], [], []],
  ['has its number for a reference', sent(21), ['po-7,,-300'], [], []],
  ['is paid under its reference', confirmed(21, 22), ['R,,-300'], [], []],
  ['is paid twice', confirmed(21, 22), ['R,,-300', 'S,7,-300'], ['repeated'], []],
  ['is paid again, a day after it was confirmed', confirmed(21, 21), ['S,7,-300'], ['onlyAtBank'], []],
  ['is booked by the bank a day after it was confirmed', confirmed(21, 21), ['R,7,-300'], [], []],
  ['is paid with another amount', sent(21), ['X,7,-3000'], ['otherAmount'], [-300n]],
  ['is paid while it is still due', due, ['X,7,-300'], ['notSent'], []],
  ["has the bank's date, and no line", confirmed(21, 23, '1402/01/22'), [], ['onlyInMarket'], [-300n]],
  ['was confirmed this morning, and may have been paid yesterday', confirmed(21, 22), [], [], []],
  ['was paid only after the period', confirmed(21, 24, '1402/01/23'), [], [], [-300n]],
  ['failed without a line', failed(21, 22), [], [], []],
  ['failed only after the period', failed(21, 23), [], [], [-300n]],
  ['was paid and returned', failed(22, 22), ['X,7,-300', 'Y,7,300'], [], []],
  ['was returned, after a payment before the period', failed(21, 22), ['Y,7,300'], [], []],
  ['was returned, and has not been given back', confirmed(21, 21), ['Y,7,300'], ['onlyAtBank'], [-300n]],
  ['was given back, though the bank paid it', failed(21, 22), ['X,7,-300'], ['reversed'], [300n]],
])('an order that %s', (_, order, rows, kinds, transit) => {
  const lines = rows.length > 0 ? statementOf(rows).rows : [];
  expect(reconcileBank(lines, [], DAY_22, [order]).differences.map(({ kind }) => kind)).toEqual(kinds);
  expect(inTransit(lines, [], DAY_22, [order]).map(({ amount }) => amount)).toEqual(transit);
});

const NO_BOOKS = { clients: 0n, deficits: 0n, collateral: 0n, fund: 0n, capital: 0n, fees: 0n, clearing: 0n, bank: 0n };
const entries = [{ at: at(23), reference: 'D', amount: 500n, account: 'A' }];
const proofWith = (books: object, closing: bigint) =>
  proveClientMoney(
    statementOf(['D,,500']),
    { books: { ...NO_BOOKS, ...books }, entries, orders: [] },
    { ...DAY_22, closing },
  );

it('a deposit that the market booked the next morning is in transit', () => {
  expect(proofWith({ clients: 1_000n }, 1_500n)).toMatchObject({
    holds: true,
    inTransit: [{ reference: 'D', amount: -500n }],
  });
});

it("a proof fails where the bank agrees with the books, but one client's deficit is paid from another's balance", () => {
  expect(proofWith({ clients: 1_200n, deficits: 200n }, 1_500n)).toMatchObject({
    holds: false,
    difference: 0n,
    short: 200n,
  });
});
