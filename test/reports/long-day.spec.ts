import { TestMarket } from '@payapay/testing/market';
import { MemoryFiles } from '../../apps/reports/src/tables/files';
import { Tables } from '../../apps/reports/src/tables/tables';
import { smallMarket } from '../audit/support';

const [DATE, TRADES] = ['1402/01/22', 4200];
const scratchIn = ({ texts }: MemoryFiles): string[] =>
  [...texts.keys()].filter((name) => /^(prints|sides)/.test(name));

/** A and B buy one contract from each other in turn. */
function* longDay(): Generator<object> {
  const at = `${DATE} 11:00`;
  const order = { at, type: 'PlaceOrder', symbol: 'GB', quantity: 1, price: 900 };
  for (const account of ['A', 'B']) yield { at, type: 'Deposit', account, amount: 10_000_000 };
  for (let count = 0; count < TRADES; count++) {
    yield { ...order, order: `buy${count}`, account: count % 2 ? 'A' : 'B', side: 'buy' };
    yield { ...order, order: `sell${count}`, account: count % 2 ? 'B' : 'A', side: 'sell' };
  }
}

describe("a long day's trades", () => {
  let market: TestMarket;
  beforeAll(async () => (market = await TestMarket.run([...smallMarket(), ...longDay()])));

  function followed(toDayEnd: boolean): [Tables, MemoryFiles] {
    const files = new MemoryFiles();
    const tables = new Tables(files, { from: DATE });
    const dayEnd = market.entries.findLastIndex(({ events }) => events[0]?.type === 'DayEnded');
    for (const entry of market.entries.slice(0, toDayEnd ? undefined : dayEnd)) tables.follow(entry);
    return [tables, files];
  }

  it('wait in scratch files, which go even if the day never ends', () => {
    const [tables, files] = followed(false);
    expect(scratchIn(files)).toEqual(['sides.1.part', 'prints.1.part', 'sides.2.part']);
    tables.close();
    expect(scratchIn(files)).toEqual([]);
  });

  it("are all in the bulletin and in their brokers' tables, in order", () => {
    const [tables, files] = followed(true);
    expect(scratchIn(files)).toEqual([]);
    tables.close();
    const trades = market.events('Traded').slice(-TRADES);
    expect(tables.lastDay.bulletin).toMatchObject([{ volume: BigInt(TRADES) }]);
    const rows = [...files.texts].flatMap(([name, text]) => (name.endsWith('/trades.csv') ? text.split('\n') : []));
    const ofA = rows.map((row) => row.split(',')).filter((cells) => cells[3] === 'A');
    expect(ofA.map(([date, trade]) => [date, trade])).toEqual(trades.map(({ trade }) => [DATE, trade]));
  });
});
