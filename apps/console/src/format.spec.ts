import { change, grouped, longDate, percent, shifted, timeText, typedNumber, withShortTimes } from './format';

it.each([
  ['9007199254740993', '9,007,199,254,740,993', '۹٬۰۰۷٬۱۹۹٬۲۵۴٬۷۴۰٬۹۹۳'],
  ['-100000000000000000000001', '−100,000,000,000,000,000,000,001', '−۱۰۰٬۰۰۰٬۰۰۰٬۰۰۰٬۰۰۰٬۰۰۰٬۰۰۰٬۰۰۱'],
  ['1234.56789', '1,234.56789', '۱٬۲۳۴٫۵۶۷۸۹'],
  ['999', '999', '۹۹۹'],
  ['0', '0', '۰'],
])('groups %s exactly', (value, en, fa) => {
  expect([grouped(value, 'en'), grouped(value, 'fa')]).toEqual([en, fa]);
});

it('signs a gain and a loss, and not zero', () => {
  expect(['5', '-5', '0'].map((value) => grouped(value, 'en', true))).toEqual(['+5', '−5', '0']);
});

it('moves a decimal point without a float', () => {
  expect([shifted('0.07', 2), shifted('1', 2), shifted('0', 2), shifted('10', -2), shifted('0.5', -2)]).toEqual([
    '7',
    '100',
    '0',
    '0.1',
    '0.005',
  ]);
  expect([percent('0.0055', 'en'), percent('0.29', 'fa')]).toEqual(['0.55%', '۲۹٪']);
});

it('rounds a change half away from zero, and gives none from a price of 0', () => {
  const changes = [change('20000', '20001', 'en'), change('20000', '19999', 'en'), change('30000', '29999', 'en')];
  expect(changes).toEqual(['+0.01%', '−0.01%', '0.00%']);
  expect([change('800', '1000', 'fa'), change('0', '5', 'en')]).toEqual(['+۲۵٫۰۰٪', '']);
});

it("shortens a sentence's whole minutes, and no other time", () => {
  expect(withShortTimes('due at 1402/01/22 12:00:00.000, not 1402/01/22 12:00:00.250')).toBe(
    'due at 1402/01/22 12:00, not 1402/01/22 12:00:00.250',
  );
});

it('writes Jalali dates', () => {
  expect([longDate('1403/12/30', 'en'), longDate('1402/01/05 10:00:00.000', 'fa')]).toEqual([
    '30 Esfand 1403',
    '۵ فروردین ۱۴۰۲',
  ]);
  expect(timeText('1402/05/22 09:05:07.250', 'full', 'fa')).toBe('۱۴۰۲/۰۵/۲۲ ۰۹:۰۵:۰۷');
});

it.each([
  ['۹٬۰۰۷٬۱۹۹٬۲۵۴٬۷۴۰٬۹۹۳', '9007199254740993'],
  ['\u200f 1 000 000 ', '1000000'],
  ['٠٫٠٥', '0.05'],
  ['1,5', '1,5'],
  ['0,050', '0,050'],
  ['1.000.000', '1.000.000'],
])('sends the typed %s as %s, and guesses at nothing', (typed, sent) => {
  expect(typedNumber(typed)).toBe(sent);
});
