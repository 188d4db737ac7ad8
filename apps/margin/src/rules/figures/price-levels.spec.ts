import { max, sumOf } from '@payapay/kernel';
import { Dice } from '@payapay/testing/market';
import { addAtPrice, emptyPriceLevels, marginWithFloor } from './price-levels';
import { valueMargin } from './per-contract';

const METHOD = { method: 'value', rate: '0.2', bracket: 100n } as const;

it('M1: an exact multiple of the bracket still goes up', () => {
  expect([9999n, 10_000n].map((value) => valueMargin(METHOD, value))).toEqual([2000n, 2100n]);
});

it('R4: the margin of price levels is the sum over their contracts, each at no less than a floor that moves both ways', () => {
  const dice = new Dice(1);
  const byPrice = emptyPriceLevels(METHOD, 10n);
  const held: { price: bigint; quantity: bigint }[] = [];
  for (let step = 0; step < 500; step++) {
    if (held.length > 0 && dice.chance(45)) {
      const [{ price, quantity }] = held.splice(dice.between(0, held.length - 1), 1);
      addAtPrice(byPrice, price, -quantity);
    } else {
      held.push({ price: BigInt(dice.between(90, 110) * 10), quantity: BigInt(dice.between(1, 5)) });
      addAtPrice(byPrice, held.at(-1).price, held.at(-1).quantity);
    }
    const floor = BigInt(dice.between(85, 115) * 10);
    const plainly = sumOf(held, ({ price, quantity }) => quantity * valueMargin(METHOD, 10n * max(price, floor)));
    expect(marginWithFloor(byPrice, floor)).toBe(plainly);
  }
});
