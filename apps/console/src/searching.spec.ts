import { meantAmong, typedEnd, typedTime } from './searching';

const TODAY = '1402/01/21';

it.each([
  [' ۱۴۰۲ / ۰۱ / ۲۰   ۱۰:۰۵ ', '1402/01/20 10:05', '1402/01/20 10:05:59.999'],
  ['9:05', '1402/01/21 9:05', '1402/01/21 9:05:59.999'],
  ['1402/01/20 10:05:30', '1402/01/20 10:05:30', '1402/01/20 10:05:30.999'],
  ['1402/01/20 10:05:30.250', '1402/01/20 10:05:30.250', '1402/01/20 10:05:30.250'],
  ['1402/01/20', '1402/01/20', '1402/01/20'],
  ['', '', ''],
])('reads "%s" as the start "%s", and as the end "%s"', (typed, start, end) => {
  expect([typedTime(typed, TODAY), typedEnd(typed, TODAY)]).toEqual([start, end]);
});

it('finds the name that was meant, and prefers the exact one', () => {
  const names = ['Gold Bar', 'GOLDBAR', 'کیان'];
  expect(['gold bar', 'GOLDBAR ', 'كيان', ' tin '].map((typed) => meantAmong(names, typed))).toEqual([
    'Gold Bar',
    'GOLDBAR',
    'کیان',
    'tin',
  ]);
});
