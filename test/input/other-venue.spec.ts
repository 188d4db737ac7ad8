import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { Scratch } from '@payapay/testing/contracts';
import { built, ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
afterAll(() => scratch.remove());

/** Runs the page's commands, and gives a way to read some columns of the tables that they write. */
function clearedAsTheManualSays() {
  const folder = scratch.path();
  mkdirSync(folder, { recursive: true });
  symlinkSync(join(ROOT, 'examples'), join(folder, 'examples'));
  const [, commands] = /```sh\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/other-venue.md'), 'utf8'));
  const program = `"${process.execPath}" "${built('apps/payapay/src/main.js')}"`;
  execFileSync('sh', ['-ec', commands.replaceAll('npx payapay', program)], { cwd: folder });
  return (table: string, ...columns: string[]) => {
    const lines = readFileSync(join(folder, 'out/venue', `${table}.csv`), 'utf8')
      .trim()
      .split('\n');
    const [header, ...rows] = lines.map((line) => line.trim().split(','));
    return rows.map((row) => columns.map((column) => row[header.indexOf(column)]).join(' '));
  };
}

it("E2, P1, V1, S3: the manual's commands clear two days of another venue's trades", () => {
  const table = clearedAsTheManualSays();
  expect(table('rejections', 'line')).toEqual([]);
  // (3 × 4,620,000 + 4,640,000) / 4. The block of 20 is in the open interest, but not in the volume.
  expect(table('prices', 'price', 'source', 'volume', 'open_interest')).toEqual([
    '4625000 window30 10 27',
    '4590000 committee 8 19',
  ]);
  expect(table('accounts', 'variation').map(Number)).toEqual([
    6 * 25_000 - 3 * 5_000 - 15_000,
    20 * 125_000 + 3 * 5_000,
    -6 * 25_000 - 20 * 125_000 + 15_000,
    // The price falls by 35,000, and 8 change hands 10,000 below it.
    -4 * 35_000,
    -23 * 35_000 - 8 * 10_000,
    27 * 35_000 + 8 * 10_000,
  ]);
  // K2's 10 grams at 4,560,000 count for nine tenths.
  expect(table('collateral', 'broker', 'pledged', 'call').slice(0, 2)).toEqual(['K1 42000000 0', 'K2 41040000 960000']);
}, 60_000);
