import { MemoryLog } from '@payapay/adapters/memory';
import { type Parting, RULE_CHANGES, recompute, verify } from '@payapay/audit';
import { EDITION, type Position } from '@payapay/messages';
import { faultInPersian } from '@payapay/persian';
import { TestMarket } from '@payapay/testing/market';
import { entryWith, forged, RULES, smallMarket } from './support';

let log: MemoryLog;
/** As broker K1's reports gave them. */
let seals: Position[];

beforeAll(async () => {
  const market = await TestMarket.run(smallMarket());
  log = market.log;
  const reports = market.tables()['broker-reports/K1/summary'];
  seals = reports
    .map((row) => /(\d+)\W+([\da-f]{64})/.exec(Object.values(row).join(' ')))
    .map((seal) => ({ number: Number(seal[1]), hash: seal[2] }));
});

describe('verify', () => {
  it('passes the true log, with its seals', async () => {
    expect(await verify(log, seals)).toMatchObject({ fault: undefined, dayEnds: 2, sealsHeld: 2, lastSeal: seals[1] });
  });

  it('names the entry in which one byte is changed, for every entry and for every byte of the last', async () => {
    const last = log.entries.length - 1;
    const places = [
      ...log.entries.map(({ text }, index) => [index, (index * 37) % text.length]),
      ...Array.from(log.entries[last].text, (_, place) => [last, place]),
    ];
    for (const [index, place] of places) {
      const { text } = log.entries[index];
      const changed = text.slice(0, place) + String.fromCharCode(text.charCodeAt(place) ^ 1) + text.slice(place + 1);
      const { fault } = await verify(new MemoryLog(log.entries.with(index, { ...log.entries[index], text: changed })));
      expect(fault).toMatchObject({ entry: index + 1, check: 'chain' });
      expect(faultInPersian(fault.message)).toContain(`در ثبت ${index + 1} آسیب دیده`);
    }
  });

  it('names an entry that is removed, whether or not the rest are numbered anew', async () => {
    const without = log.entries.toSpliced(19, 1);
    const renumbered = without.map((entry, index) => ({ ...entry, number: index + 1 }));
    for (const entries of [without, renumbered]) expect((await verify(new MemoryLog(entries))).fault?.entry).toBe(20);
  });

  it.each([
    [
      'variation',
      '"type":"VariationDue","account":"B","symbol":"GB","amount":"0"',
      '"type":"VariationDue","account":"B","symbol":"GB","amount":"7"',
      'K2 hold 179,973, but their postings give 179,980',
    ],
    [
      'a deposit',
      '"Deposited","account":"A","amount":"5000"',
      '"Deposited","account":"A","amount":"5001"',
      'K1 hold 4,973, but their postings give 4,974',
    ],
    [
      'a lot',
      '{"type":"PostCharges"}',
      '{"type":"LotsEnded","account":"A","symbol":"GB","quantity":"1"}',
      'in GB come to -1',
    ],
    [
      'a unit',
      '{"type":"PostCharges"}',
      '{"type":"Settled","account":"A","cash":"0","asset":"GOLD","units":"2","fees":{"broker":"0","exchange":"0","regulator":"0"}}',
      'GOLD that were delivered sum to 2',
    ],
  ])('G5: finds %s made from nothing under a whole chain', async (_what, from, to, message) => {
    const { fault } = await verify(forged(log, (text) => text.replace(from, to)));
    expect(fault).toMatchObject({ check: 'G5', message: expect.stringContaining(message) });
    expect(faultInPersian(fault.message)).toMatch(/^قاعده G5/);
  });

  it('G5: finds variation that does not sum to zero, though the books agree with it', async () => {
    const paid = (text: string) =>
      text
        .replace('"B","symbol":"GB","amount":"0"', '"B","symbol":"GB","amount":"7"')
        .replace('"balance":"179973"', '"balance":"179980"')
        .replace('"clients":"184946"', '"clients":"184953"');
    expect((await verify(forged(log, paid))).fault).toMatchObject({
      entry: seals[0].number,
      message: expect.stringContaining('variation sums to 7'),
    });
  });
});

describe('a forger who changes a price, and has the whole market decided and chained again', () => {
  it("passes the chain, G5 and recompute, and is caught by a broker's seal", async () => {
    const { log: rewritten } = await TestMarket.run(smallMarket(910));
    expect((await verify(rewritten)).fault).toBeUndefined();
    expect((await recompute(rewritten, RULES)).differences).toBe(0);
    expect((await verify(rewritten, seals)).fault).toEqual({
      entry: seals[1].number,
      check: 'seal',
      message: expect.stringContaining(`entries ${seals[0].number + 1} to ${seals[1].number}`),
    });
  });
});

describe('a forger who cuts the tail', () => {
  it('passes the chain, and is caught by a seal', async () => {
    const cut = new MemoryLog(log.entries.slice(0, seals[0].number));
    expect((await verify(cut)).fault).toBeUndefined();
    expect((await verify(cut, seals)).fault).toMatchObject({ entry: seals[0].number + 1, check: 'seal' });
  });
});

describe('a forger who changes a result but not the commands', () => {
  // A is called for 3,000 − 1,067.
  const smallerCall = (text: string) => text.replace('"account":"A","amount":"1933"', '"account":"A","amount":"933"');

  it('passes the chain and G5, and is caught by recompute, with one difference', async () => {
    const changed = forged(log, smallerCall);
    expect((await verify(changed)).fault).toBeUndefined();
    expect(await recompute(changed, RULES)).toMatchObject({
      differences: 1,
      first: {
        entry: entryWith(log, 'MarginCalled'),
        request: { type: 'Judge' },
        recorded: expect.stringContaining('"amount":"933"'),
        decided: expect.stringContaining('"amount":"1933"'),
      },
    });
  });

  it.each([
    [
      "hides a deposit in the gateway's entry",
      '{"type":"DayBegan","date":"1402/01/21"}',
      '{"type":"Deposited","account":"A","amount":"9","by":"x"}',
      'writes no Deposited',
    ],
    [
      'turns a refusal into a withdrawal',
      /\{"type":"Refused".*?\}/,
      '{"type":"Withdrawn","account":"کیان","amount":"500000"}',
      'margin answers Withdraw',
    ],
    [
      'gives a result another writer',
      /"writer":"margin"(?=.*"Deposited")/,
      '"writer":"delivery"',
      'it was the turn of margin',
    ],
    [
      'ends a round that is not over',
      /(?<="SetSettlementPrice".*)"waiting":.*\]/,
      '"waiting":[]',
      'should be [mark-to-market]',
    ],
    [
      'names an account that does not exist',
      '"Deposited","account":"A"',
      '"Deposited","account":"Z"',
      'margin answers Deposit',
    ],
  ])('is caught if he %s', async (_how, from, to, message) => {
    const changed = forged(log, (text) => text.replace(from, to));
    const entry = changed.entries.findIndex(({ hash }, index) => hash !== log.entries[index].hash) + 1;
    expect((await recompute(changed, RULES)).first).toMatchObject({ entry, message: expect.stringContaining(message) });
  });

  describe('editions', () => {
    const answersTo =
      (type: string) =>
      ({ request }: Parting) =>
        request.type === type;
    const change = { edition: EDITION + 1, rule: 'M3', summary: 'calls were too small', covers: answersTo('Judge') };
    const later = { edition: EDITION + 1, changes: [change] };
    const inEdition = (edition: number, text: string) => text.replace(/"edition":\d+/, `"edition":${edition}`);

    it('reports a difference that a later rule change covers as such', async () => {
      expect(await recompute(forged(log, smallerCall), RULES, later)).toMatchObject({
        differences: 0,
        covered: [{ change, count: 1 }],
      });
    });

    it('fails one that the rule change does not list', async () => {
      const other = { ...later, changes: [{ ...change, covers: answersTo('Mark') }] };
      expect(await recompute(forged(log, smallerCall), RULES, other)).toMatchObject({ differences: 1, covered: [] });
    });

    it('fails one made after the rule change, even if its entry claims the old edition', async () => {
      const backdated = forged(log, (text) =>
        text.includes('MarginCalled') ? smallerCall(text) : inEdition(EDITION + 1, text),
      );
      expect(await recompute(backdated, RULES, later)).toMatchObject({ differences: 1, covered: [] });
    });

    it('refuses an edition that this release lacks', async () => {
      await expect(
        recompute(
          forged(log, (text) => inEdition(99, text)),
          RULES,
        ),
      ).rejects.toThrow('Entry 1 was decided by edition 99');
    });

    it('has a rule change for every edition after the first', () => {
      const editions = Array.from({ length: EDITION - 1 }, (_, index) => index + 2);
      expect([...new Set(RULE_CHANGES.map(({ edition }) => edition))]).toEqual(editions);
    });
  });
});
