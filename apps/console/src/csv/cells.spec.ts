import { cellOf } from './cells';

const figure = (text: string) => cellOf([{ text, isFigure: true }]);
const words = (text: string) => cellOf([{ text, isFigure: false }]);

it('writes a figure of either language in plain digits, and keeps every one of them', () => {
  expect(['−۱٬۲۰۰', '+1,200', '۵٫۲۵٪', '123,456,789,012', '9,007,199,254,740,993'].map(figure)).toEqual([
    ...['-1200', '1200', '5.25%'],
    ...['"123,456,789,012"', '\u200e9007199254740993'],
  ]);
});

it('keeps as text a date, and an id that looks like a number or a formula', () => {
  expect([figure('۱۴۰۲/۰۱/۲۰'), ...['007', '۱۲', '=1+1', 'a,"b"', 'علی'].map(words)]).toEqual([
    ...['\u200e1402/01/20', '\u200e007', '\u200e۱۲'],
    ...["'\u200e=1+1", '"a,""b"""', 'علی'],
  ]);
});
