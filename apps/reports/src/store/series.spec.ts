import { openDatabase } from '@payapay/adapters/sqlite';
import { CHUNK_SCHEMA } from './chunks';
import { Series } from './series';

it('reads on from any number in either direction, across chunks and what still waits', () => {
  const database = openDatabase(':memory:', { journal: 'bulk', schema: CHUNK_SCHEMA });
  const series = new Series(database);
  const rows = Array.from({ length: 40 }, (_, index) => ({
    number: 2 * index,
    json: `"${'ر '.repeat(2000)}${index}"`,
  }));
  for (const { number, json } of rows) series.append('trades', 'F1', number, json);
  expect(database.prepare('SELECT count(*) AS chunks FROM series').get().chunks).toBe(4);
  series.append('trades', 'F1', 80, '"last"');
  rows.push({ number: 80, json: '"last"' });

  for (let from = 0; from <= 82; from++) {
    const [earlier, later] = [rows.filter(({ number }) => number < from), rows.filter(({ number }) => number > from)];
    expect(series.newest('trades', 'F1', 12, from)).toEqual(earlier.slice(-12).reverse());
    expect(series.oldest('trades', 'F1', 12, from)).toEqual(later.slice(0, 12));
  }
  expect(series.newest('trades', 'F2', 12)).toEqual([]);
  database.close();
});
