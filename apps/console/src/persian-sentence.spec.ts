import { whollyPersian } from './persian-sentence';
import { labelOfName } from './words/keywords';

it.each([
  ['قیمت 1,250 نماد F1 از 5.5% بیشتر است.', 'قیمت ۱٬۲۵۰ نماد F1 از ۵٫۵٪ بیشتر است.'],
  ['تا 1402/01/20 10:05، سفارش sim-12 و نماد ضملی7000', 'تا ۱۴۰۲/۰۱/۲۰ ۱۰:۰۵، سفارش sim-12 و نماد ضملی7000'],
  ['مانده -300 است.', 'مانده -۳۰۰ است.'],
  ['اعتبار gtc و strikeStep', 'اعتبار «معتبر تا لغو» و «فاصله قیمت‌های اعمال»'],
  ['حساب gold و toString', 'حساب gold و toString'],
])('leaves only ids in Latin letters in %s', (sentence, expected) => {
  expect(whollyPersian(sentence, labelOfName)).toBe(expected);
});
