import { exportLine, exportReader, recompute, verify } from '@payapay/audit';
import { sumOf } from '@payapay/kernel';
import { isPostingEvent, LAYERS, postingsOf } from '@payapay/messages';
import { randomMarket, TestMarket, withCorrections, withGuarantee } from '@payapay/testing/market';
import { RULES } from '../audit/support';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 12) }, (_, seed) => 400 + seed);

const postingsIn = (event) => (isPostingEvent(event) ? postingsOf(event) : []);
const paidIn = (event) =>
  sumOf(postingsIn(event), ({ from, to, amount }) =>
    from.ledger === 'bank' ? amount : to.ledger === 'bank' ? -amount : 0n,
  );

const seen = new Set<string>();

describe.each(SEEDS)('random market %i with a default', (seed) => {
  let market: TestMarket;
  let events;

  beforeAll(async () => {
    const shape = { commandsPerDay: 30, emergencies: seed % 5 === 2, thin: seed % 4 > 1 };
    const scenario = withGuarantee(randomMarket(seed, shape), seed, 30);
    market = await TestMarket.run(seed % 3 === 0 ? withCorrections(scenario, seed) : scenario);
    events = market.entries.flatMap((entry) => entry.events);
    for (const { type, layer, kind, rule, reason } of events) {
      seen.add(type).add(`${type} ${layer ?? kind}`);
      if (type === 'Refused') seen.add(`${rule} ${reason}`);
    }
  });

  it('S6: only a reversal leaves the bank lower and below 0, and each day end states the bank', () => {
    let bank = 0n;
    const overdrawing = [];
    for (const event of events) {
      const change = paidIn(event);
      bank += change;
      if (bank < 0n && change < 0n && event.type !== 'EntryReversed') overdrawing.push(event);
      if (event.type === 'SolvencyStated') expect(event.bank).toBe(bank);
    }
    expect(overdrawing).toEqual([]);
  });

  it("F6: a loss is the defaulter's negative cash, equals the sum of its layers, and moves no client's money", () => {
    const held = new Map<string, bigint>();
    const heldIn = (ledger: string, id = '') => held.get(`${ledger} ${id}`) ?? 0n;
    for (const { events: decided } of market.entries) {
      const closed = decided.find((event) => event.type === 'DefaultClosed');
      const before = closed && heldIn('collateral', closed.broker);
      const postings = decided.flatMap(postingsIn);
      for (const { from, to, amount } of postings) {
        held.set(`${from.ledger} ${from.id ?? ''}`, heldIn(from.ledger, from.id) - amount);
        held.set(`${to.ledger} ${to.id ?? ''}`, heldIn(to.ledger, to.id) + amount);
      }
      if (!closed) continue;

      const shares = decided.filter((event) => event.type === 'LossShared');
      expect(closed.loss).toBe(before < 0n ? -before : 0n);
      expect(sumOf(shares, ({ amount }) => amount)).toBe(closed.loss);
      expect(heldIn('collateral', closed.broker)).toBe(before + closed.loss);
      const ledgers = postings.flatMap(({ from, to }) => [from.ledger, to.ledger]);
      expect(ledgers.filter((ledger) => !['collateral', 'fund', 'capital', 'exchange'].includes(ledger))).toEqual([]);

      // A layer pays only once those before it are spent.
      const last = Math.max(...shares.map(({ layer }) => LAYERS.indexOf(layer)));
      if (last > 0) expect(heldIn('fund', closed.broker)).toBeLessThanOrEqual(0n);
      if (last > 1) expect(heldIn('capital')).toBeLessThanOrEqual(0n);
      const funders = shares.filter(({ layer }) => layer === 'fund' && last > 2);
      expect(funders.filter(({ broker }) => heldIn('fund', broker) !== 0n)).toEqual([]);
    }
  });

  it('F7: nobody is repaid more than it bore, and a layer is repaid only after those that paid later', () => {
    const owed = new Map<string, bigint>();
    for (const { type, defaulter, layer, broker, amount } of market.events('LossShared', 'LossRepaid')) {
      const key = `${defaulter} ${layer} ${broker}`;
      owed.set(key, (owed.get(key) ?? 0n) + (type === 'LossShared' ? amount : -amount));
      if (type === 'LossShared') continue;
      const later = LAYERS.slice(LAYERS.indexOf(layer) + 1).map((each) => `${defaulter} ${each} `);
      expect(layer).not.toBe('contribution');
      expect(owed.get(key)).toBeGreaterThanOrEqual(0n);
      expect([...owed].filter(([to, left]) => left > 0n && later.some((start) => to.startsWith(start)))).toEqual([]);
    }
  });

  it('verifies and recomputes', async () => {
    const log = exportReader(async function* () {
      yield market.log.entries.map(exportLine);
    });
    expect(await verify(log)).toMatchObject({ fault: undefined, last: { hash: market.host.head.hash } });
    expect(await recompute(log, RULES)).toMatchObject({ differences: 0 });
  });
});

it('the markets reach every command, calls, each layer and its recovery, and a bank that cannot pay', () => {
  const wanted = [
    ...['GuaranteeConfigured', 'CollateralDefined', 'CollateralPledged', 'PledgeRealised', 'PledgeReleased'],
    ...['CollateralDemanded', 'FundPaidIn', 'FundPaidOut', 'FundSized', 'CollateralCallMet', 'CollateralCallOverdue'],
    ...['DefaultDeclared', 'MoveAccount', 'PortClients', 'AccountMoved', 'PortfolioOffered', 'PortfolioBid'],
    ...['PortfolioAwarded', 'PortfolioCharged', 'OfferLapsed', 'DefaultClosed', 'BrokerReinstated', 'EntryReversed'],
    ...['external', 'block', 'portfolio', 'tearUp'].map((kind) => `Traded ${kind}`),
    ...LAYERS.map((layer) => `LossShared ${layer}`),
    ...LAYERS.slice(1).map((layer) => `LossRepaid ${layer}`),
    ...['S4 marginCall', 'S5 notAllowed', 'S6 insufficientFunds'],
  ];
  expect(wanted.filter((name) => !seen.has(name))).toEqual([]);
});
