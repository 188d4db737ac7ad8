import { max } from '@payapay/kernel';
import { Dice } from '@payapay/testing/market';
import { type Candidate, pickContracts } from './pick-contracts';

/** M6 as it reads: one contract at a time. */
function pickPlainly(candidates: Candidate[], margins: { long: bigint; short: bigint }, target: bigint) {
  let sides = margins;
  const queues = candidates.map(({ direction, parts }) => ({
    picked: 0n,
    contracts: parts.flatMap(({ serial, quantity, each }) => Array(Number(quantity)).fill({ serial, each, direction })),
  }));
  const without = ({ direction, each }) => ({ ...sides, [direction]: sides[direction] - each });
  const required = ({ long, short }) => max(long, short);
  while (required(sides) > target) {
    const [best] = queues
      .filter(({ contracts }) => contracts.length > 0)
      .sort(
        ({ contracts: [a] }, { contracts: [b] }) =>
          Number(required(without(a)) - required(without(b))) || a.serial - b.serial,
      );
    if (!best) break;
    sides = without(best.contracts.shift());
    best.picked += 1n;
  }
  return queues.map(({ picked }) => picked);
}

it('M6: picking in repeated sequences gives what picking one contract at a time does', () => {
  for (let seed = 0; seed < 400; seed++) {
    const dice = new Dice(seed);
    const amount = (most: number) => BigInt(dice.between(0, most));
    const margins = { long: amount(1) * amount(200), short: amount(1) * amount(200) };
    const candidates = Array.from({ length: dice.between(1, 4) }, (_, symbol) => {
      const direction = dice.pick(['long', 'short'] as const);
      const parts = Array.from({ length: dice.between(1, 3) }, (_, lot) => {
        const serial = 100 * lot + 4 * dice.between(0, 24) + symbol;
        return { serial, quantity: 1n + amount(60), each: amount(20) };
      });
      for (const { quantity, each } of parts) margins[direction] += quantity * each;
      return { direction, parts };
    });
    const target = amount(Number(max(margins.long, margins.short))) - 10n;
    expect([seed, pickContracts(candidates, margins, target)]).toEqual([
      seed,
      pickPlainly(candidates, margins, target),
    ]);
  }
});
