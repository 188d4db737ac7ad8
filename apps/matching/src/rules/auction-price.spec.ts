import { auctionPrice } from './auction-price';

/** `3@1020 2@1000` is 3 contracts at 1,020 and 2 at 1,000. */
const side = (text: string) =>
  text.split(' ').map((level) => {
    const [quantity, price] = level.split('@').map(BigInt);
    return { quantity, price };
  });

it.each([
  ['a buy surplus everywhere takes the highest', '5@1040', '3@1000', 1000n, 1040n],
  ['a sell surplus everywhere takes the lowest', '3@1040', '5@1000', 1040n, 1000n],
  ['no surplus takes the last trade price', '3@1040', '3@1000', 1030n, 1030n],
  ['a last trade price between two ticks takes the nearer', '3@1040', '3@1000', 1026n, 1030n],
  ['a last trade price halfway takes the lower', '3@1040', '3@1000', 1025n, 1020n],
  ['no last trade price takes the middle, rounded down', '3@1050', '3@1000', undefined, 1020n],
  ['the least surplus may lie between two limits', '3@1040 2@1000', '3@1000 2@1040', 900n, 1010n],
  ['surpluses of both kinds leave the two ticks where they meet', '3@1040 2@1010', '3@1000 2@1020', 1100n, 1020n],
  ['without a last trade price, the lower of those two', '3@1040 2@1010', '3@1000 2@1020', undefined, 1010n],
])('T7: %s', (_name, bids, asks, lastPrice, price) => {
  expect(auctionPrice(side(bids), side(asks), 10n, lastPrice)).toEqual({ price, quantity: 3n });
});

it('T7: a book that does not cross has no price', () => {
  expect(auctionPrice(side('3@990'), side('3@1000'), 10n, 1000n)).toBeUndefined();
});
