import { deserialize, serialize } from 'node:v8';
import { Dice } from '@payapay/testing/market';
import { addToTable, emptyIdTable, findIn, NO_NUMBER, removeFromTable } from './id-table';

it('finds what a Map finds, as it grows and shrinks, and after each snapshot', () => {
  const dice = new Dice(1);
  const plain = new Set<string>();
  const wrong: string[] = [];
  let [table, most] = [emptyIdTable(), 0];
  for (let step = 0; step < 20_000; step++) {
    const id = `${dice.pick(['', 'س', '1 (@K'])}${dice.between(0, 999)}`;
    const member = findIn(table, id);
    if (member?.id !== (plain.has(id) ? id : undefined)) wrong.push(id);
    if (member) {
      removeFromTable(table, member);
      plain.delete(id);
    } else if (step < 15_000) {
      addToTable(table, { id, number: NO_NUMBER });
      plain.add(id);
    }
    most = Math.max(most, plain.size);
    if (step % 3_000 === 0) table = deserialize(serialize(table));
  }
  expect(wrong).toEqual([]);
  expect(table.size).toBe(plain.size);
  expect(table.byNumber).toHaveLength(most);
});
