import { symbol, traded } from '@payapay/testing/trading';
import { emptyTape, record, resetTape, tradeNumbered, validTradesToday } from './tape';

const START = 1_680_000_000_000;
const tradeOf = (number: number) => traded(number, [`a${number}`, `b${number}`], BigInt(number), 10n ** 30n + 1n);

const keptAs = (number: number) => ({ ...tradeOf(number), type: undefined, at: START + number });

it.each([[[1, 0, 0, 1]], [[32, 32, 32]], [[31, 2, 100, 0, 5]], [[70, 70, 1, 1, 64]]])(
  "T13: with %j trades a day, today's and yesterday's are kept exactly, and no older one",
  (days) => {
    const tape = emptyTape(symbol);
    let yesterday = 0;
    for (const today of days) {
      for (let n = 0; n < today; n++) record(tape, tradeOf(tape.count + 1), START + tape.count + 1);
      const numbers = Array.from({ length: tape.count }, (_, index) => index + 1);
      const isKept = (number: number) => number > tape.count - today - yesterday;
      expect(numbers.map((n) => tradeNumbered(tape, n))).toEqual(
        numbers.map((n) => (isKept(n) ? keptAs(n) : undefined)),
      );
      expect([...validTradesToday(tape)]).toEqual(numbers.toReversed().slice(0, today).map(keptAs));
      expect(tape.blocks.length).toBeLessThanOrEqual((today + yesterday) / 32 + 2);
      resetTape(tape, 'today');
      yesterday = today;
    }
  },
);
