import {
  type BrokerFigure,
  eventsIn,
  explain,
  type Explanation,
  explanationText,
  type Question,
  recompute,
  slipsIn,
  stateAt,
  verify,
} from '@payapay/audit';
import { readMoment } from '@payapay/kernel';
import { faultInPersian } from '@payapay/persian';
import { ServedMarket } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { explainTables, TestMarket } from '@payapay/testing/market';
import { CLOSED, defaultMarket, FIRST, MOVED, REPAID } from './default-market';
import { entryWith, folderWith, forged, payapay, RULES } from './support';

const scratch = new Scratch();
let market: TestMarket;
beforeAll(async () => void (market = await TestMarket.run(defaultMarket())));
afterAll(() => scratch.remove());

const nodesOf = (tree: Explanation): Explanation[] => [tree, ...tree.parts.flatMap(nodesOf)];
const nodeOf = (tree: Explanation, key: string) => nodesOf(tree).find((node) => node.key === key);
const valuesOf = (tree: Explanation, keys: object) =>
  Object.fromEntries(Object.keys(keys).map((key) => [key, Number(nodeOf(tree, key)?.value)]));
const expectValues = (tree: Explanation, values: Record<string, number>) =>
  expect(valuesOf(tree, values)).toEqual(values);

async function treeOf(question: Question, asker?: string): Promise<Explanation> {
  const { tree } = await explain(market.log, question, asker);
  expect(slipsIn(tree)).toEqual([]);
  return tree;
}
const figureOf = (broker: string, figure: BrokerFigure, date: string, asker?: string) =>
  treeOf({ figure, broker, date }, asker);
const wordsIn = (tree: Explanation, words: string[]) => words.filter((word) => JSON.stringify(tree).includes(word));

it('verifies and recomputes a default, and explains every figure of its tables', async () => {
  const { accounts, prices, collateral, losses } = market.tables();
  expect(await verify(market.log)).toMatchObject({ fault: undefined, overdrawn: undefined });
  expect(await recompute(market.log, RULES)).toMatchObject({ differences: 0, leftOut: 0, covered: [] });
  // Four days of 4 accounts × 8, a price and 3 brokers × 6; 6 payments and 4 repayments.
  expect(await explainTables(market.log, accounts, prices, { collateral, losses })).toMatchObject({
    faults: [],
    figures: 4 * (32 + 1 + 18) + 10,
  });
  const changed = { collateral, losses: losses.with(2, { ...losses[2], amount: '701' }) };
  expect((await explainTables(market.log, accounts, prices, changed)).faults).toContainEqual(
    expect.stringContaining('losses.csv has'),
  );
});

describe('verify', () => {
  const faultWith = async (from: string | RegExp, to: string) =>
    (await verify(forged(market.log, (text) => text.replace(from, to)))).fault;

  it.each(['bank', 'clients', 'deficits', 'collateral', 'fund', 'capital', 'short'])(
    "G5: finds a solvency statement whose %s is not the ledger's",
    async (field) => {
      expect(await faultWith(new RegExp(`(?<="SolvencyStated"[^}]*"${field}":")\\d+`), '7')).toMatchObject({
        entry: entryWith(market.log, 'SolvencyStated'),
        check: 'G5',
        message: expect.stringContaining(`\`${field}\` is 7`),
      });
    },
  );

  it.each([
    ['G5', 'cash collateral', /(?<="broker":"K2","cash":")2000/, '2001', 'K2 is 2,001, but its postings give 2,000'],
    [
      'G5',
      'a contribution',
      /(?<="FundPaidIn","broker":"K2","amount":")700/,
      '600',
      'K2 is 700, but its postings give 600',
    ],
    ['G5', "a moved account's broker", /(?<="AccountMoved"[^}]*"toBroker":")K3/, 'K2', 'the accounts of K2 hold'],
    ['G5', "one side of an auction's charge", '"amount":"-6000"', '"amount":"-5000"', 'the accounts of K1 hold 0'],
    ['F6', 'a loss', '"loss":"2010"', '"loss":"2000"', 'loss of K1 is 2,000, but its postings give 2,010'],
    ['F6', 'a share in it', '"broker":"K2","amount":"261"', '"broker":"K2","amount":"260"', 'its layers sum to 2,009'],
    ['F6', 'a loss without a closing', '"DefaultClosed"', '"CollateralCallMet"', 'its default is not closing'],
    [
      'F7',
      'a repayment',
      /(?<="LossRepaid"[^}]*"amount":")261/,
      '262',
      'repays 262 to K2 in the layer assessment, and owes it 261',
    ],
  ])('%s: finds the forging of %s', async (check, _what, from, to, message) => {
    const fault = await faultWith(from, to);
    expect(fault).toMatchObject({ check, message: expect.stringContaining(message) });
    expect(faultInPersian(fault.message)).toContain(`قاعده ${check}`);
  });

  it('S6: lets a reversal take the bank below 0, and says so', async () => {
    const commands = [
      { type: 'RegisterBroker', broker: 'K1' },
      { type: 'OpenAccount', account: 'A', broker: 'K1' },
      { type: 'Deposit', account: 'A', amount: 100, reference: 'r1' },
      { type: 'Withdraw', account: 'A', amount: 60 },
      { type: 'ReverseEntry', reference: 'r1', reason: 'The cheque bounced' },
    ];
    const { log } = await TestMarket.run(commands.map((command) => ({ at: `${FIRST} 08:00`, ...command })));
    expect(await verify(log)).toMatchObject({ fault: undefined, overdrawn: { by: 'EntryReversed', lowest: -60n } });
  });
});

describe("a broker's figures", () => {
  it('S3: takes a call down to the terms, the accounts, the pledges and the due', async () => {
    const tree = await figureOf('K2', 'collateralCall', CLOSED);
    expectValues(tree, {
      'collateral.requirements': 4000,
      collateralRequired: 500,
      cashCollateral: 2000 - 261,
      pledge: 800,
      'collateral.cap': 250,
      cover: 1739 + 250,
      due: 500,
      contribution: 0,
      collateralCall: 500,
    });
    expect(nodeOf(tree, 'collateralRequired')?.rule).toEqual({ id: 'S3', articles: ['TSE 13', 'TSE 33'] });
    expect(nodeOf(tree, 'collateral.requirement')?.more).toEqual({
      figure: 'required',
      account: 'Shirin',
      date: CLOSED,
    });
    expect(nodeOf(tree, 'pledge.haircut')?.evidence?.cause).toMatchObject({ type: 'DefineCollateral', by: 'operator' });
  });

  it('S2: counts a pledge for nothing from the date of its expiry', async () => {
    expectValues(await figureOf('K2', 'pledged', REPAID), { 'pledge.expired': 0, pledged: 0 });
  });

  it('F2: takes a due to the sizing, the minimum or the declaration', async () => {
    expectValues(await figureOf('K2', 'due', MOVED), {
      'due.fund': 1001,
      'due.weight': 2000,
      'due.weights': 4000,
      due: 500,
    });
    expectValues(await figureOf('K3', 'due', MOVED), { 'share.proRata': 0, 'due.minimum': 100, due: 100 });
    expect(nodeOf(await figureOf('K1', 'due', MOVED), 'due.inDefault')?.evidence?.cause?.type).toBe('DeclareDefault');
  });

  it("F6: takes a survivor from its contribution to the total loss, and shows it nobody else's figures", async () => {
    const [own, all] = await Promise.all(
      ['K2', undefined].map((asker) => figureOf('K2', 'contribution', CLOSED, asker)),
    );
    const working = {
      'loss.total': 2010,
      'loss.contribution': 300,
      'loss.capital': 200,
      'loss.fund': 1100,
      'loss.share': 700,
    };
    for (const tree of [own, all]) expectValues(tree, working);
    const secrets = ['Darya', 'K3', '3010', 'Minute 9'];
    expect([wordsIn(own, secrets), wordsIn(all, secrets)]).toEqual([[], secrets]);
    expect(nodeOf(all, 'collateral.covered')).toMatchObject({
      value: '-3010',
      more: { figure: 'balance', account: 'Darya', date: MOVED },
    });
  });

  it('F6: shares an assessment by the caps, with the odd rial to the largest remainder', async () => {
    const tree = await figureOf('K2', 'cashCollateral', CLOSED, 'K2');
    // 410 × 350 ÷ 550 is 260.9.
    expectValues(tree, { 'loss.assessment': 410, 'loss.share': 261, 'share.proRata': 260, 'share.remainder': 1 });
    expectValues(tree, { 'loss.cap': 350 });
  });

  it('F7: takes a recovery to what the defaulter paid, less the layers that are repaid first', async () => {
    const tree = await figureOf('K3', 'contribution', REPAID, 'K3');
    // 90 × 400 ÷ 1,100 is 32.7.
    expectValues(tree, { 'recovery.total': 500, 'recovery.assessment': 410, 'recovery.fund': 90, contribution: 33 });
    expect(wordsIn(tree, ['K2', 'Darya', 'PostCollateral'])).toEqual([]);
    expect(nodeOf(tree, 'book.opening')?.more).toEqual({ figure: 'contribution', broker: 'K3', date: CLOSED });
  });

  it('F6: shows a defaulter its own deficits and the layers, and not who paid', async () => {
    const tree = await figureOf('K1', 'loss', CLOSED, 'K1');
    expect(tree.parts.map(({ value }) => value)).toEqual(['300', '200', '1100', '410']);
    expect(wordsIn(tree, ['Darya', 'K2', 'K3'])).toEqual(['Darya']);
  });

  it('finds a forged share', async () => {
    const changed = forged(market.log, (text) => text.replace('"K2","amount":"261"', '"K2","amount":"200"'));
    const { tree } = await explain(changed, { figure: 'cashCollateral', broker: 'K2', date: CLOSED });
    expect(slipsIn(tree)).toContainEqual(
      expect.objectContaining({ key: 'loss.share', value: '200', partsGive: '260' }),
    );
  });

  it('is asked for on the command line with --broker', async () => {
    const data = await folderWith(scratch.path(), market.log.entries);
    const ask = (...words: string[]) => payapay('audit', 'explain', '--data', data, '--date', CLOSED, ...words);
    expect((await ask('--figure', 'contribution', '--broker', 'K2')).out).toMatch(/^Broker K2 [^]*Loss of K1: 2,010/);
    expect(await ask('--figure', 'due', '--account', 'Mina')).toMatchObject({
      status: 2,
      err: expect.stringContaining('needs --broker'),
    });
    expect(await ask('--figure', 'due', '--broker', 'K9')).toMatchObject({
      status: 2,
      err: expect.stringContaining('no broker K9'),
    });
  });
});

describe("an account's figures", () => {
  const balanceOf = (account: string, date: string, asker?: string) =>
    treeOf({ figure: 'balance', account, date }, asker);

  it("F5: takes an auction's charge to the winning bid, which the payer's broker is not shown", async () => {
    const [winner, payer] = [await balanceOf('Taraneh', MOVED, 'K3'), await balanceOf('Darya', MOVED, 'K1')];
    expectValues(winner, { 'portfolio.charge': 6000, 'portfolio.bid': 6000, 'fees.trade': 0, balance: 56_000 });
    expectValues(payer, { 'portfolio.charge': 6000, covered: 3010, balance: 0 });
    expect(nodeOf(winner, 'variation.bought')).toMatchObject({ rule: { id: 'F5' }, about: { kind: 'portfolio' } });
    expect([wordsIn(payer, ['Taraneh', 'BidForPortfolio']), wordsIn(winner, ['Darya', 'K1'])]).toEqual([[], []]);
  });

  it('E2: places a registered trade in the settlement price by its tradedAt', async () => {
    const text = explanationText(await explain(market.log, { figure: 'price', symbol: 'GB', date: MOVED }));
    expect(text).toMatch(/Trade GB-4, made elsewhere at 10:10[^\n]*E2[^\n]*RegisterTrade[^]*Trade GB-2:/);
    expect(text).not.toContain('GB-3');
  });

  it('F4: shows the new broker one sum for what came before the move, and the old one only its own days', async () => {
    const [own, all] = [await balanceOf('Mina', MOVED, 'K3'), await balanceOf('Mina', MOVED)];
    for (const tree of [own, all])
      expectValues(tree, { 'balance.opening': 20_000, deposit: 77, fees: 10, balance: 20_067 });
    const earlier = ['early-bid', 'GB-2', 'Deposited', 'K1', `"account":"Mina","date":"${FIRST}"`];
    expect([wordsIn(own, earlier), wordsIn(all, earlier)]).toEqual([[], earlier]);
    expect(nodeOf(own, 'fees.trade')?.about?.trade).toBe('GB-4');
    expect(wordsIn(await treeOf({ figure: 'call', account: 'Mina', date: MOVED }, 'K3'), earlier)).toEqual([]);
    expect((await balanceOf('Mina', FIRST, 'K1')).value).toBe('20000');
    await expect(balanceOf('Mina', MOVED, 'K1')).rejects.toThrow('There was no account Mina');
    await expect(balanceOf('Mina', FIRST, 'K3')).rejects.toThrow('There was no account Mina');
  });
});

it("finds an account's move, bid, award, charge and off-book trades among the events", async () => {
  const typesOf = async (account: string) => {
    const types = [];
    for await (const rows of eventsIn(market.log, { account })) types.push(...rows.map(({ event }) => event.type));
    return types;
  };
  const auction = ['PortfolioBid', 'PortfolioAwarded', 'PortfolioCharged', 'OffBookTradeAsked', 'Traded'];
  expect(await typesOf('Taraneh')).toEqual(expect.arrayContaining(auction));
  expect(await typesOf('Darya')).toEqual(expect.arrayContaining([...auction, 'PortfolioOffered', 'AwardPortfolio']));
  expect(await typesOf('Mina')).toEqual(expect.arrayContaining(['MoveAccount', 'AccountMoved', 'RegisterTrade']));
  expect(await typesOf('Mina')).not.toContain('PortfolioBid');
});

it('gives the guarantee as it stood', async () => {
  const { guarantee } = await stateAt(market.log, RULES, { at: readMoment(`${CLOSED} 18:00`) });
  expect(guarantee).toMatchObject({
    terms: { minimum: 500n, assessments: '0.5' },
    bank: 5000n + 1600n + 123_077n,
    fund: 0n,
    capital: 0n,
    brokers: [
      { broker: 'K1', cash: 0n, default: 'closed', owes: 2010n - 300n, due: 0n },
      { broker: 'K2', cash: 1739n, required: 500n, due: 500n, call: 500n, deadline: `${REPAID} 12:00:00.000` },
      { broker: 'K3', cash: 1851n, call: 100n },
    ],
    pledges: [{ pledge: 'P1', amount: 1001n }],
    offers: [],
  });
});

it("lets a broker's key ask only about itself, and about a moved account only for its own days", async () => {
  const served = await ServedMarket.start({ scenario: defaultMarket() });
  try {
    const ask = (query: string, key: string) => served.get(`/v1/audit/explain?${query}`, key);
    const contribution = `figure=contribution&date=${CLOSED}`;
    const own = await ask(contribution, 'K2');
    expect(own.body).toMatchObject({ broker: 'K2', tree: { value: '0' }, slips: [] });
    expect([own.text.includes('Loss of K1'), own.text.includes('Darya')]).toEqual([true, false]);
    expect((await ask(`${contribution}&broker=K2`, 'auditor')).text).toContain('Darya');
    const answers = await Promise.all([
      ask(`${contribution}&broker=K1`, 'K2'),
      ask(contribution, 'auditor'),
      ask(`figure=balance&account=Mina&date=${FIRST}`, 'K1'),
      ask(`figure=balance&account=Mina&date=${MOVED}`, 'K1'),
    ]);
    expect(answers.map(({ status }) => status)).toEqual([404, 400, 200, 404]);
  } finally {
    await served.stop();
  }
});
