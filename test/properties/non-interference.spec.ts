import { COMMAND_TYPES, maySend } from '@payapay/messages';
import { ServedMarket } from '@payapay/testing/api';
import { Dice } from '@payapay/testing/market';
import { listing, moveTo, order, product } from '../api/market';
import { sampleOf } from '../api/samples';

const ACCOUNTS = ['1', '10', '2', '3', '4', '5'];
const OURS = ACCOUNTS.slice(0, 4);
const CLIENTS = ['c0', 'c1', 'c2', 'c3', 'c4', 'c5'];
const KINDS = ['natural', 'legal', 'fund'];
const REFERENCES = ['r0', 'r1', 'r2', 'r3'];
const MONDAY = '1402/01/21';

type Json = Record<string, unknown>;

const OPENING = [
  { at: '1402/01/20 08:00', ...product({ limits: { natural: 30, legal: 30, fund: 30, market: 90 } }) },
  listing(),
  { type: 'ConfigureGuarantee', reason: 'A debt bars a client (S5)' },
  ...['K1', 'K2'].map((broker) => ({ type: 'RegisterBroker', broker })),
  moveTo('10:30'),
];

/** K2 comes first, with the ids, clients and references that K1 will use, and with orders, money and debts of its own. */
async function addSecrets(market: ServedMarket, dice: Dice): Promise<void> {
  for (const [index, id] of ACCOUNTS.entries()) {
    if (dice.chance(25)) continue;
    const account = `${id} (@K2)`;
    // A client that K1 has too is of the kind that K1 knows.
    const kind = id === '4' || id === '5' ? dice.pick(KINDS) : 'natural';
    await market.send({ type: 'OpenAccount', account: id, broker: 'K2', client: CLIENTS[index], kind }, 'K2');
    if (dice.chance(30)) {
      await market.send({
        type: 'AdjustBalance',
        account,
        direction: 'debit',
        amount: 500,
        reason: 'It becomes a debt',
      });
      continue;
    }
    await market.send({ type: 'Deposit', account, amount: dice.between(40, 400) * 1000, reference: `r${index}` });
    const bid = order(`o${index}`, id, 'buy', dice.between(1, 25), 960, { validity: 'gtc' });
    await market.send([bid, { type: 'Withdraw', account: id, amount: 1, reference: dice.pick(REFERENCES) }], 'K2');
  }
}

/** The same in every market. Account 3 is credited with more than the bank may hold. */
async function addOurs(market: ServedMarket): Promise<void> {
  const open = (account: string, index: number) => ({
    type: 'OpenAccount',
    account,
    broker: 'K1',
    client: `c${index}`,
  });
  const replies = [
    await market.send(OURS.map(open), 'K1'),
    await market.send([
      ...['1', '10', '2'].map((id) => ({ type: 'Deposit', account: `${id} (@K1)`, amount: 25_000 })),
      { type: 'AdjustBalance', account: '3 (@K1)', direction: 'credit', amount: 2_000_000, reason: 'A credit' },
    ]),
    await market.send([order('a', '1', 'buy', 2), order('b', '10', 'sell', 2)], 'K1'),
    await market.send(order('c', '2', 'buy', 1, 970, { validity: 'gtc' }), 'K1'),
    await market.send(moveTo(`${MONDAY} 10:30`)),
  ].flat();
  expect(replies.filter(({ accepted }) => !accepted)).toEqual([]);
}

function probe(dice: Dice): Json {
  const [account, quantity] = [dice.pick(ACCOUNTS), dice.between(1, 35)];
  const reference = dice.maybe(40, { reference: dice.pick(REFERENCES) });
  return dice.pick([
    order(`o${dice.between(0, 5)}`, account, dice.pick(['buy', 'sell']), quantity),
    { type: 'AmendOrder', order: dice.pick(['c', 'o1']), quantity },
    { type: 'Withdraw', account, amount: dice.between(1, 20) * dice.pick([1000, 100_000]), ...reference },
    { type: 'WithdrawAsset', account, asset: 'X', units: 1 },
    {
      type: 'OpenAccount',
      account: dice.pick([account, 'new']),
      broker: 'K1',
      client: dice.pick(CLIENTS),
      kind: dice.pick(KINDS),
    },
    { type: 'ObjectToTrade', trade: `F1-${dice.between(1, 2)}`, account, complaint: 'Not ours' },
    sampleOf(dice.pick(COMMAND_TYPES.filter((type) => maySend('broker', type))), {
      account,
      broker: 'K1',
      order: 'o1',
    }),
  ]);
}

const READS = [
  ...['accounts?limit=1', 'accounts?limit=3', 'accounts?search=@', 'positions', 'risk/accounts?limit=1', 'debts'],
  ...ACCOUNTS.flatMap((id) => [id, `${id} (@K1)`, `${id} (@)`, `${id}/trades`]).map((path) => `accounts/${path}`),
];

/** All that K1 is told; and the rules by which the operator's dry runs, which see everything, refuse the same commands. */
async function answersIn(seed: number, secrets: number) {
  const market = await ServedMarket.start({ scenario: OPENING });
  try {
    await addSecrets(market, new Dice(secrets));
    await addOurs(market);
    const dice = new Dice(seed);
    const probes = Array.from({ length: 600 }, () => probe(dice));
    const dryRun = async (commands: Json[], holder: string) =>
      (await market.post<Json[]>('/v1/commands?dryRun=true', commands, holder)).body;

    const told: unknown[] = await dryRun(probes, 'K1');
    expect(told).toHaveLength(probes.length);
    for (const account of ACCOUNTS) {
      const orders = [{ symbol: 'F1', side: 'buy', quantity: dice.between(1, 20), price: 1000 }];
      told.push((await market.post('/v1/margin/what-if', { account, orders }, 'K1')).text);
    }
    for (const path of READS) told.push((await market.get(`/v1/${path}`, 'K1')).text);

    const named = ({ type, account }: Json) => type !== 'OpenAccount' && typeof account === 'string';
    const asOperator = probes.map((each) =>
      named(each) ? { ...each, account: `${String(each.account)} (@K1)` } : each,
    );
    return { told, rules: (await dryRun(asOperator, 'operator')).map(({ rule }) => rule) };
  } finally {
    await market.stop();
  }
}

it("H7, H8: markets that differ only in another broker's accounts give a broker the same answers", async () => {
  const differing = new Set<unknown>();
  for (const seed of [1, 2, 3]) {
    const [one, other] = [await answersIn(seed, 2 * seed), await answersIn(seed, 2 * seed + 1)];
    expect(one.told).toEqual(other.told);
    one.rules.forEach((rule, index) => {
      if (rule !== other.rules[index]) differing.add(rule).add(other.rules[index]);
    });
  }
  // There were secrets to keep: references, kinds, limits, debts and the bank.
  expect([...differing]).toEqual(expect.arrayContaining(['G4', 'G6', 'R3', 'S5', 'S6']));
}, 60_000);
