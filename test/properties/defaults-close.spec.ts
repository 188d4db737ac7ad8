import { marginRules } from '@payapay/apps/margin';
import { addDays, timestampOf } from '@payapay/kernel';
import { Dice, randomMarket, submissionsOf, TestMarket, withCorrections, withGuarantee } from '@payapay/testing/market';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 16) }, (_, seed) => 500 + seed);
/** Holidays and amended dates can put a delivery off, but not for as long as this. */
const MOST_DAYS = 20;
const reason = 'A drill';

const openDefaults = (market: TestMarket) =>
  [...market.stateOf(marginRules).brokers.values()].filter((broker) => broker.default?.open);

const isForced = ({ buys, sells }) => buys?.forced > 0n || sells?.forced > 0n;
const hasForcedOrder = (market: TestMarket) =>
  [...market.stateOf(marginRules).accounts.values()].some(({ holdings }) => [...holdings.values()].some(isForced));

/** What stands in the way of the open defaults. */
function obstaclesIn(market: TestMarket): string[] {
  const brokers = openDefaults(market);
  const accounts = brokers.flatMap((broker) => [...broker.accounts]);
  const holdings = accounts.flatMap((account) => [...account.holdings.values()]).filter((each) => each.position !== 0n);
  const found = {
    'an expired contract': holdings.some(({ contract }) => contract.expired),
    'a halt': holdings.some(({ contract }) => contract.halted),
    'a forced order': holdings.some(isForced),
    'an option': holdings.some(({ contract }) => contract.listing.right),
    'a negative balance': accounts.some(({ balance }) => balance < 0n),
    'a pledge': brokers.some(({ pledges }) => pledges.size > 0),
    'no broker left': brokers.length === market.stateOf(marginRules).brokers.size,
  };
  return Object.keys(found).filter((name) => found[name]);
}

/**
 * Each day the operator tears up what it can, writes the pledges off and tries to close. It pays no money in, and lifts
 * no halt. Gives the last refusals of the defaults that stay open.
 */
async function closeDefaults(market: TestMarket) {
  let refusals = [];
  for (let day = 0; day < MOST_DAYS && openDefaults(market).length > 0; day++) {
    refusals = [];
    await market.send({ type: 'ReleaseDayEnd', reason });
    for (const { id: broker, accounts, pledges } of openDefaults(market)) {
      for (const { id: account } of [...accounts]) await market.send({ type: 'TearUp', account, reason });
      for (const pledge of [...pledges.keys()]) await market.send({ type: 'RealisePledge', pledge, amount: 0, reason });
      const reply = await market.send({ type: 'CloseDefault', broker, reason });
      if (!reply.accepted) refusals.push(reply);
    }
    const tomorrow = addDays(timestampOf(market.sequencer.now).slice(0, 10), 1);
    await market.send({ type: 'AdvanceClock', at: `${tomorrow} 08:00` });
  }
  return refusals;
}

const met = new Set<string>();

it.each(SEEDS)('F5, F6: an operator can close every default, wherever random market %i is cut short', async (seed) => {
  const dice = new Dice(seed);
  const shape = { days: 3, commandsPerDay: 30, emergencies: seed % 3 === 0, thin: true };
  const scenario = withGuarantee(randomMarket(seed, shape), seed);
  const submissions = submissionsOf(seed % 2 === 0 ? scenario : withCorrections(scenario, seed));
  const market = await TestMarket.start();
  // A forced order is open only for minutes, so half of the markets end as soon as one is.
  for (const submission of submissions.slice(0, dice.between(submissions.length >> 1, submissions.length))) {
    await market.sequencer.play([submission]);
    if (seed % 4 < 2 && hasForcedOrder(market)) break;
  }
  if (!hasForcedOrder(market) && dice.chance(40)) await market.endDay();
  if (dice.chance(25)) await market.send({ type: 'Halt', market: true, reason });
  const declared = dice.pick([['K1'], ['K2'], ['K2', 'K3'], ['K1', 'K2', 'K3']]);
  for (const broker of declared) await market.send({ type: 'DeclareDefault', broker, reason });
  for (const obstacle of obstaclesIn(market)) met.add(obstacle);

  expect(await closeDefaults(market)).toEqual([]);
  expect(openDefaults(market)).toEqual([]);
  expect(market.events('DefaultClosed').map(({ broker }) => broker)).toEqual(expect.arrayContaining(declared));
});

it('those defaults were closed past every obstacle', () => {
  expect([...met].sort()).toEqual([
    ...['a forced order', 'a halt', 'a negative balance', 'a pledge'],
    ...['an expired contract', 'an option', 'no broker left'],
  ]);
});
