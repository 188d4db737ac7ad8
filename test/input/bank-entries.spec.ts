import { bankRecordsIn } from '@payapay/apps/reports';
import { describeBankDifference, reconcileBank } from '@payapay/reconcile';
import { readChain } from '@payapay/runtime';
import { smallMarket } from '../gateway/small-market';

it("a statement is compared with collateral too, but neither with what was reversed nor with the exchange's own adjustments", async () => {
  const market = await smallMarket();
  const reason = 'A mistake';
  const replies = await market.sendAll([
    { type: 'Deposit', account: 'A', amount: 700, reference: 'R1' },
    { type: 'ReverseEntry', reference: 'R1', reason },
    { type: 'Deposit', account: 'B', amount: 700, reference: 'R1' },
    { type: 'Withdraw', account: 'A', amount: 50, reference: 'R2' },
    { type: 'ReverseEntry', reference: 'R2', reason },
    { type: 'PostCollateral', broker: 'K1', amount: 900, reference: 'R3' },
    { type: 'WithdrawCollateral', broker: 'K1', amount: 400, reference: 'R4' },
    { type: 'AdjustBalance', account: 'A', direction: 'credit', amount: 5, reason },
  ]);
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
  const lines = [
    { row: 2, reference: 'R1', amount: 700n, account: 'B' },
    { row: 3, reference: 'R3', amount: 900n, account: 'K1' },
  ];
  const { differences } = reconcileBank(lines, (await bankRecordsIn(readChain(market.log))).entries);
  expect(differences.map(describeBankDifference)).toEqual([
    'Only in the market: no reference, 100,000 in for account A on 1402/01/20',
    'Only in the market: no reference, 100,000 in for account B on 1402/01/20',
    'Only in the market: reference R4, 400 out for the collateral of K1 on 1402/01/20',
  ]);
});
