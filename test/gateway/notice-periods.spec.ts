import { TestMarket } from '@payapay/testing/market';
import { listing, moveTo, product, smallMarket, SUNDAY } from './small-market';

const [MONDAY, TUESDAY, WEDNESDAY] = ['1402/01/21', '1402/01/22', '1402/01/23'];
const amendment = (from: string, terms: object) => ({
  type: 'AmendProduct',
  product: 'F',
  from,
  ...terms,
  reason: 'A decision',
});
const OPTIONS = {
  product: 'O',
  rulebook: 'ime-options',
  margin: { method: 'option', rate: '0.2', strikeRate: '0.1', bracket: 10 },
};
const option = (symbol: string, firstDay: string, terms = {}) =>
  listing({ symbol, product: 'O', firstDay, right: 'call', strike: 1000, ...terms });
const kindsIn = ({ warnings = [] }) => warnings.map(({ kind }) => kind);

it('G7, IME 5: a listing without three business days is accepted with a warning that gives the earliest date', async () => {
  const market = await smallMarket();
  expect(await market.send(listing({ symbol: 'F2', firstDay: TUESDAY }))).toMatchObject({
    accepted: true,
    warnings: [
      { kind: 'shortNotice', message: expect.stringContaining(`earliest date is ${WEDNESDAY}, not ${TUESDAY}`) },
    ],
  });
  expect(kindsIn(await market.send(listing({ symbol: 'F3', firstDay: WEDNESDAY })))).toEqual([]);
  await market.send({ type: 'ConfigureMarket', shortNotice: 'allow' });
  expect(kindsIn(await market.send(listing({ symbol: 'F4' })))).toEqual([]);
});

it.each([
  ['ime-futures', { maxOrder: 5 }, ['shortNotice']],
  ['ime-futures', { margin: { amount: 2000 } }, []],
  ['irenex-futures', { margin: { amount: 2000 } }, ['shortNotice']],
  ['tse-futures-1389', { band: '0.1' }, []],
  ['tse-futures-1389', { sessions: [{ days: ['mon'], open: '09:00', close: '12:00' }] }, ['shortNotice']],
])('G7: under %s, %j from tomorrow is warned of as %j', async (rulebook, terms, kinds) => {
  const market = await smallMarket({ rulebook });
  expect(kindsIn(await market.send(amendment(MONDAY, terms)))).toEqual(kinds);
});

it('G7, OPT 4: a series of options needs two days, and a further strike or a product without contracts none', async () => {
  const market = await smallMarket();
  const replies = await market.sendAll([
    product(OPTIONS),
    amendment(MONDAY, { product: 'O', sessions: [{ days: ['mon', 'tue'], open: '09:00', close: '12:00' }] }),
    option('C1', MONDAY),
    option('C2', MONDAY, { strike: 1100 }),
    option('C3', TUESDAY, { lastDay: '1402/04/26' }),
  ]);
  expect(replies.map((reply) => [reply.accepted, kindsIn(reply).length])).toEqual(
    [0, 0, 1, 0, 0].map((count) => [true, count]),
  );
});

it("G7: a scenario's lines are warned only if it asks for that", async () => {
  const lines = [{ at: `${SUNDAY} 08:00`, ...product() }, listing()];
  expect((await TestMarket.run(lines)).events('Warned')).toEqual([]);
  const asking = await TestMarket.run([
    { at: `${SUNDAY} 08:00`, type: 'ConfigureMarket', shortNotice: 'warn' },
    ...lines,
  ]);
  expect(asking.events('Warned')).toMatchObject([{ kind: 'shortNotice' }]);
});

it('G7: where notice is insisted on, a maturity that a rule lists waits for it', async () => {
  const market = await smallMarket({ maturities: { ahead: 1, months: [2] } });
  await market.send({ type: 'ConfigureMarket', shortNotice: 'refuse' });
  await moveTo(market, '18:00');
  expect(market.events('ContractListed').at(-1)).toMatchObject({ symbol: 'F-140202', firstDay: WEDNESDAY });
});
