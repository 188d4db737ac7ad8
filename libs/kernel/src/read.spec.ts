import fc from 'fast-check';
import { csvCell } from './csv';
import { foldId } from './ids';
import { timestampOf } from './moment';
import { fromGregorian, readAmount, readDate, readMoment, readRate, readTime, Unreadable } from '.';

const SEEDED = { seed: 1403, numRuns: 1000 };
const SCRIPTS = ['0123456789', '۰۱۲۳۴۵۶۷۸۹', '٠١٢٣٤٥٦٧٨٩'];
const MARKS = ['', '', '', '\u200e', '\u200f', '\u202b', '\u2067', '\ufeff'];

/** The text as any keyboard might give it: each digit in any script, with direction marks between. */
const anyKeyboard = (text: string) =>
  fc
    .array(fc.nat(23), { minLength: text.length, maxLength: text.length })
    .map((dice) => [...text].map((sign, at) => (SCRIPTS[dice[at] % 3][sign] ?? sign) + MARKS[dice[at] % 8]).join(''));

function attempt(read, text) {
  try {
    return read(text);
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

describe('amounts and rates', () => {
  it.each([
    ['۱۲۳', 123n],
    ['٤٥٦٠', 4560n],
    [' 007 ', 7n],
    ['9007199254740993', 9_007_199_254_740_993n],
  ])('reads %s', (text, amount) => expect(readAmount(text)).toBe(amount));

  it.each(['', '-5', '۱۲٫۵', '1e3', '0x10', '1 000', '1,5', '+5', '10²', '1'.repeat(41)])('refuses "%s"', (text) =>
    expect(() => readAmount(text)).toThrow(Unreadable),
  );

  it('gives equal rates as equal text', () => {
    expect(['۰٫۰۵۰', '00.05', '1.000', `0.05${'0'.repeat(1000)}`].map(readRate)).toEqual(['0.05', '0.05', '1', '0.05']);
  });

  it('writes the smallest and the largest rate in full, and refuses a larger', () => {
    const rates = [`0.${'0'.repeat(19)}1`, `${'9'.repeat(40)}.${'9'.repeat(20)}`];
    expect(rates.map(readRate)).toEqual(rates);
    expect(() => readRate(`1${'0'.repeat(40)}`)).toThrow('must have at most 40 digits');
  });

  it.each(['5%', '.5', '0,05', '-0.1', '1e-3', `0.${'3'.repeat(21)}`])('refuses the rate "%s"', (text) =>
    expect(() => readRate(text)).toThrow(Unreadable),
  );

  it('reads any amount exactly from any keyboard', () => {
    const typed = fc.bigInt(0n, 10n ** 40n - 1n).chain((n) => fc.tuple(fc.constant(n), anyKeyboard(`${n}`)));
    fc.assert(
      fc.property(typed, ([amount, text]) => readAmount(text) === amount),
      SEEDED,
    );
  });

  it('takes nothing but digits for an amount', () => {
    const noise = fc.string({ unit: fc.constantFrom(...'0123456789012345-+.,e_x '), maxLength: 8 });
    fc.assert(
      fc.property(noise, (text) => {
        const isDigits = text.trim() !== '' && [...text.trim()].every((sign) => SCRIPTS[0].includes(sign));
        expect(attempt(readAmount, text)).toBe(isDigits ? BigInt(text) : undefined);
      }),
      SEEDED,
    );
  });
});

describe('dates and times', () => {
  it.each(['1403/2/5', '1403-02-05', '۱۴۰۳/۰۲/۰۵', '\u200f1403\u200e/02/٥'])('reads %s', (text) =>
    expect(readDate(text)).toBe('1403/02/05'),
  );

  it.each([
    ['1404/12/30', 'month 12 of 1404 has 29 days'],
    ['1403/07/31', 'month 7 of 1403 has 30 days'],
    ['1403/13/01', 'a year has 12 months'],
    ['2024/04/24', 'Jalali years 1300 to 1499'],
    ['03/02/05', 'such as 1402/01/20'],
  ])('refuses %s', (text, why) => expect(() => readDate(text)).toThrow(why));

  it.each([
    ['۱۴۰۳/۲/۵ ۹:۰۵', '1403/02/05 09:05:00.000'],
    ['1403-02-05T09:05:07.5', '1403/02/05 09:05:07.500'],
    ['2024-04-24T05:35:00Z', '1403/02/05 09:05:00.000'],
    ['2024-04-23T20:00:00-04:00', '1403/02/05 03:30:00.000'],
    // Tehran kept summer time, at +04:30, until 1401.
    ['2021-06-01T05:30:00Z', '1400/03/11 10:00:00.000'],
  ])('G2: reads %s as Tehran time', (text, stamp) => expect(timestampOf(readMoment(text))).toBe(stamp));

  it.each(['1403/02/05', '1403/02/05 24:00', '1403/02/05 10:60', '2024-04-24T09:05', '1903/02/05 10:00'])(
    'refuses the time %s',
    (text) => expect(() => readMoment(text)).toThrow(Unreadable),
  );

  it('writes a time of day in one way', () => {
    expect(['۹:۰۵', '09:05:00', '9:05:30'].map(readTime)).toEqual(['09:05', '09:05', '09:05:30']);
  });

  it("agrees with ICU's Persian calendar on every day from 1390 to 1430", () => {
    const icu = new Intl.DateTimeFormat('en-u-ca-persian', { timeZone: 'UTC', dateStyle: 'short' });
    const differing = [];
    for (let time = Date.UTC(2011, 2, 21); time < Date.UTC(2052, 2, 20); time += 86_400_000) {
      const date = new Date(time);
      const { year, month, day } = Object.fromEntries(icu.formatToParts(date).map(({ type, value }) => [type, value]));
      const ours = fromGregorian(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate(), '');
      if (readDate(`${year}/${month}/${day}`) !== ours) differing.push(ours);
    }
    expect(differing).toEqual([]);
  });

  it('reads a date and time as typed or refuses it, and never rolls it over', () => {
    const parts = fc.tuple(fc.integer({ min: 1290, max: 1510 }), fc.nat(14), fc.nat(33), fc.nat(25), fc.nat(62));
    const two = (value) => `${value}`.padStart(2, '0');
    const typed = parts.chain(([y, m, d, h, n]) =>
      fc.tuple(fc.constant([y, m, d, h, n]), anyKeyboard(`${y}/${m}/${d} ${h}:${two(n)}`)),
    );
    fc.assert(
      fc.property(typed, ([[y, m, d, h, n], text]) => {
        const read = attempt(readMoment, text);
        if (read !== undefined) expect(timestampOf(read)).toBe(`${y}/${two(m)}/${two(d)} ${two(h)}:${two(n)}:00.000`);
        else expect(y < 1300 || y > 1499 || m < 1 || m > 12 || d < 1 || d > 29 || h > 23 || n > 59).toBe(true);
      }),
      SEEDED,
    );
  });
});

it('no text makes a reader fail in any way but by refusing it', () => {
  const near = fc.string({ unit: fc.constantFrom(...'14030۲٥/-.:T Z+٫\u200f'), maxLength: 26 });
  fc.assert(
    fc.property(fc.oneof(near, fc.string({ unit: 'binary' })), (text) => {
      for (const read of [readAmount, readRate, readDate, readTime, readMoment]) {
        expect(attempt(read, text)).not.toBeNaN();
      }
    }),
    SEEDED,
  );
});

describe('ids', () => {
  it('folds yeh, kaf, digits and invisible marks, but neither case nor leading zeros', () => {
    expect(['ضملي۷۰۰۰', '\u200fضم\u200cلی٧٠٠٠', 'كالا', '00123', 'gb'].map(foldId)).toEqual([
      ...['ضملی7000', 'ضملی7000', 'کالا', '00123', 'gb'],
    ]);
  });

  it('never become a formula in a CSV, while a negative amount stays a number', () => {
    expect(['=1+1', '@SUM(A1)', '\u200f+1', '-5', -5n, 'a,"b"'].map(csvCell)).toEqual([
      ...["'=1+1", "'@SUM(A1)", "'\u200f+1", "'-5", '-5', '"a,""b"""'],
    ]);
  });
});
