import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';
import fc from 'fast-check';
import { groupsOf, pairedGroups, sorted, Spool } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const byKey = (a: { key: number }, b: { key: number }) => a.key - b.key;
const keyed = (...keys: number[]) => keys.map((key, place) => ({ key, place }));

it('a spool gives back what an array would, across its blocks and after it is cleared', () => {
  const lists = fc.array(fc.bigInt(), { maxLength: 12 });
  const property = fc.property(lists, lists, fc.nat(12), fc.nat(12), (before, items, start, end) => {
    const spool = new Spool<bigint>(3).append(before);
    spool.clear();
    spool.append(items);
    expect([[...spool], spool.length, spool.last]).toEqual([items, items.length, items.at(-1)]);
    expect([...spool.slice(start, end)]).toEqual(items.slice(start, end));
    expect([...spool.reversed()]).toEqual(items.toReversed());
  });
  fc.assert(property, { seed: 20, numRuns: 100 });
});

it('sorts more items than it holds at once, and keeps the order of equal ones', () => {
  const items = Array.from({ length: 25_000 }, (_, place) => ({ key: (place * 7919) % 101, place }));
  const places = (list: Iterable<{ place: number }>) => Array.from(list, ({ place }) => place).join();
  expect(places(sorted(items, byKey))).toBe(places(items.toSorted(byKey)));
});

it('gives the groups of a sorted list, and those of two side by side', () => {
  expect(Array.from(groupsOf(keyed(1, 1, 2), byKey), ({ length }) => length)).toEqual([2, 1]);
  const pairs = pairedGroups(keyed(1, 3, 3, 5), keyed(2, 3, 6), byKey);
  expect(Array.from(pairs, (pair) => pair.map((side) => Array.from(side, ({ key }) => key)))).toEqual([
    [[1], []],
    [[], [2]],
    [[3, 3], [3]],
    [[5], []],
    [[], [6]],
  ]);
});

describe('its file', () => {
  /** Fills a spool in a process of its own, which has the given folder for temporary files and is then killed. */
  function filledIn(folder: string) {
    const script = `new (require(process.argv[1]).Spool)(1).append([1, 2]); process.kill(process.pid, 'SIGKILL')`;
    const module = join(ROOT, 'dist/libs/import/src/spool');
    return spawnSync(process.execPath, ['-e', script, module], { env: { TMPDIR: folder }, encoding: 'utf8' });
  }

  it('is not left behind by a process that is killed', () => {
    const folder = scratch.path();
    mkdirSync(folder);
    expect([filledIn(folder).signal, readdirSync(folder)]).toEqual(['SIGKILL', []]);
  });

  it('names the folder in which it cannot be made', () => {
    const folder = scratch.path();
    expect(filledIn(folder).stderr).toContain(`needs room in ${folder}, which cannot be written (ENOENT); set TMPDIR`);
  });
});
