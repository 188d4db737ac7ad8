import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as library from '@payapay/messages';
import { inPersian, refusalInPersian } from '@payapay/persian';
import { scenarioIn, TestMarket } from '@payapay/testing/market';
import { ROOT } from '@payapay/testing/processes';
import ts from 'typescript';
import { extremeMarket } from './extremes';

const filesIn = (folder: string, wanted: RegExp) =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((file) => join(ROOT, folder, file))
    .filter((file) => wanted.test(file.replaceAll('\\', '/')) && !file.endsWith('.spec.ts'));

/** Every run of words in a file, as its pieces between `${…}`, but for those of errors, which no user is sent. */
function wordingIn(file: string): string[][] {
  const found = [];
  const visit = (node: ts.Node) => {
    if (ts.isNewExpression(node)) return;
    if (ts.isCallExpression(node) && /^(known|invariant)$/.test(node.expression.getText())) return;
    if (ts.isStringLiteralLike(node)) found.push([node.text]);
    if (ts.isTemplateExpression(node))
      found.push([node.head.text, ...node.templateSpans.map((span) => span.literal.text)]);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest, true));
  return found.filter((pieces) => /[a-z]{2} | [a-z]{2}/.test(pieces.join('')));
}

const figuresIn = (message: string) => (message.match(/\d+([,./:]\d+)*/g) ?? []).sort();

it('no rule has words of its own: every message is a declared sentence', () => {
  // Risk decides nothing, so none of its words reach the log.
  const rules = [...filesIn('apps', /(?<!risk\/)src\/rules\/.*\.ts$/), ...filesIn('libs/reference', /\.ts$/)];
  expect(filesIn('libs/messages', /texts\.ts$/).flatMap(wordingIn).length).toBeGreaterThan(100);
  expect(rules.flatMap(wordingIn).map((pieces) => pieces.join('{}'))).toEqual([]);
});

it('every declared sentence, with each of its phrases, is read back into its own Persian', () => {
  const sentences = Object.entries(library)
    .filter(([name]) => name.endsWith('Texts'))
    .flatMap(([, texts]) => Object.values(texts as Record<string, library.Wording>));
  expect(sentences.length).toBeGreaterThan(100);
  for (const { en, fa, phrases } of sentences) {
    const mostChoices = Math.max(1, ...Object.values(phrases).map((choices) => Object.keys(choices).length));
    for (let pick = 0; pick < mostChoices; pick++) {
      const filler = (slot: string) => {
        const choices = Object.values(phrases[slot] ?? { id: [`<${slot}>`, `<${slot}>`] });
        return choices[pick % choices.length];
      };
      const english = library.fill(en, (slot) => filler(slot)[0]);
      expect(inPersian(english)).toBe(library.fill(fa, (slot) => filler(slot)[1]));
    }
  }
});

it('the refusals and forced orders of played markets are translated with the same figures', async () => {
  const scenarios = filesIn('test/scenarios', /(trading|default|options)\/.*\.jsonl$/).map(scenarioIn);
  const messages = new Set<string>();
  for (const scenario of [...scenarios, extremeMarket(1), extremeMarket(2)]) {
    const market = await TestMarket.run(scenario);
    for (const { message } of market.events('Refused', 'CommandRefused')) messages.add(message);
    for (const { forced } of market.events('OrderAccepted')) if (forced) messages.add(forced.message);
  }
  expect(messages.size).toBeGreaterThan(100);
  expect([...messages].filter((message) => inPersian(message) === undefined)).toEqual([]);
  for (const message of messages) expect(figuresIn(inPersian(message))).toEqual(figuresIn(message));
});

it.each([
  ['1,005 is not a multiple of the tick of F1, 10', 'قیمت 1,005 مضربی از حداقل تغییر قیمت F1 (10 ریال) نیست'],
  ['F1 is halted: it takes no order', 'نماد F1 متوقف است؛ سفارشی پذیرفته نمی‌شود'],
  ['The broker id buy $& {id}. A is taken', 'شناسه کارگزار buy $& {id}. A قبلاً ثبت شده است'],
  [
    'A dividend of 9 would leave nothing of the reference of F1, 8',
    'با سود نقدی 9 ریال چیزی از قیمت مرجع F1 (8 ریال) نمی‌ماند',
  ],
  ['A message of an older release', 'مهلت این درخواست گذشته است'],
])('puts "%s" in Persian, and leaves its ids alone', (message, persian) => {
  expect(refusalInPersian({ reason: 'tooLate', message })).toBe(persian);
});
