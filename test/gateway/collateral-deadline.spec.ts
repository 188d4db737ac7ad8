import { timestampOf } from '@payapay/kernel';
import { moveTo, smallMarket } from './small-market';

const reason = 'The board has decided';

/** Neither broker has collateral, so Sunday's day end calls both. K2 pays that evening. */
async function called(terms = {}, ...before) {
  const market = await smallMarket();
  await market.sendAll([{ type: 'ConfigureGuarantee', minimum: 1000, ...terms, reason }, ...before]);
  await moveTo(market, '18:00');
  await market.send({ type: 'PostCollateral', broker: 'K2', amount: 1000 });
  return market;
}

const overdue = ({ entries }) =>
  entries.flatMap(({ at, events }) =>
    events
      .filter(({ type }) => type === 'CollateralCallOverdue')
      .map(({ broker }) => `${broker} ${timestampOf(at).slice(0, 16)}`),
  );

it('S4: an unmet call is overdue at the deadline that held when it was made', async () => {
  const market = await called();
  await market.send({ type: 'ConfigureGuarantee', deadline: '09:00', reason });
  await moveTo(market, '1402/01/22 16:00');
  expect(overdue(market)).toEqual(['K1 1402/01/21 12:00', 'K1 1402/01/22 09:00']);
});

it('S4, G3: a holiday that is declared after the call puts its deadline off', async () => {
  const market = await called();
  await market.send({ type: 'DeclareHoliday', date: '1402/01/21' });
  await moveTo(market, '1402/01/22 16:00');
  expect(overdue(market)).toEqual(['K1 1402/01/22 12:00']);
});

it('S4, G3: one that is revoked brings it forward', async () => {
  const market = await called({}, { type: 'DeclareHoliday', date: '1402/01/21' });
  await market.send({ type: 'RevokeHoliday', date: '1402/01/21', reason });
  await moveTo(market, '1402/01/21 16:00');
  expect(overdue(market)).toEqual(['K1 1402/01/21 12:00']);
});

it('S4: with a deadline after the day end, the old call is overdue at that day end, and the fresh one is not', async () => {
  const market = await called({ deadline: '20:00' });
  await moveTo(market, '1402/01/21 23:00');
  expect(market.events('CollateralJudged').map(({ call }) => call)).toEqual([1000n, 1000n, 1000n, 0n]);
  expect(overdue(market)).toEqual(['K1 1402/01/21 17:00']);
});
