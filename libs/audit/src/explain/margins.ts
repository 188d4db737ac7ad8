import { type ContractId, ensure, type JalaliDate, type ProductId, type Rials } from '@payapay/kernel';
import type { Event, Folds, MarginMethod } from '@payapay/messages';
import { addBusinessDays, type Contract, contractOf, type Product, productOf, termsOn } from '@payapay/reference';
import { ruleOf } from './articles';
import type { Key } from './labels';
import { given, type Node, ONE, recorded, step, worked, ZERO } from './nodes';
import { cited, moneyness, sized, nodesOf, term, type Terms, under } from './terms';

export interface Margins extends Terms {
  brackets: Map<ProductId, { date: JalaliDate; figure: Node }[]>;
  additional: Map<ContractId, Node>;
  /** For each contract, how to explain the margin that this day end has set. */
  margins: Map<ContractId, () => Node>;
}

type Method<Name> = Extract<MarginMethod, { method: Name }>;

const marginTerm = (terms: Terms, product: Product, key: Key, field: string, value: bigint | string): Node =>
  term(terms, product, key, `margin.${field}`, value);

/** M1: (⌊amount ÷ bracket⌋ + 1) × bracket, where the amount is first shared `among` some contracts. */
function nextBracket(terms: Terms, product: Product, size: Rials, amount: Node, among?: Node): Node {
  const bracket = marginTerm(terms, product, 'term.bracket', 'bracket', size);
  const whole = worked('margin.wholeBrackets', 'down', [amount, among ? step('product', among, bracket) : bracket]);
  return worked('margin.nextBracket', 'product', [worked('margin.brackets', 'sum', [whole, ONE]), bracket]);
}

function figureBracket(
  margins: Margins,
  { product: id, date, figure, totalValue, contracts }: Event<'BracketFigured'>,
): void {
  const now = productOf(margins.reference, id);
  const product = { ...now, terms: termsOn(now, date) };
  const { margin, rulebook } = product.terms;
  if (margin.method !== 'bracket') return;
  const values = [...margins.reference.contracts.values()]
    .filter((contract) => contract.product === now && contract.pricedOn === date)
    .map((contract) =>
      worked('value', 'product', [cited(nodesOf(margins, contract).price ?? ZERO), ...sized(margins, contract)]),
    );
  const total = recorded('margin.totalValue', totalValue, 'sum', values);
  const raised = nextBracket(margins, product, margin.bracket, total, given('contracts', contracts));
  const share = step('product', marginTerm(margins, product, 'term.rate', 'rate', margin.rate), raised);
  const details = { about: { product: id, date }, source: margins.source, rule: ruleOf('bracket', rulebook) };
  ensure(margins.brackets, id, () => []).push({
    date,
    figure: recorded('margin.bracket', figure, 'nearest', [share], details),
  });
}

function bracketFigure(margins: Margins, product: Product, { lagDays = 2, opening }: Method<'bracket'>): Node {
  const { reference, brackets } = margins;
  const inForce = brackets
    .get(product.id)
    ?.findLast(({ date }) => addBusinessDays(reference, product, date, lagDays) <= reference.today);
  return inForce?.figure ?? marginTerm(margins, product, 'margin.opening', 'opening', opening);
}

/** Whether a lot was opened today, or has been through a day end. */
export type Age = 'initial' | 'settled';

/** A short option's margin (O3): its base raised to the next bracket, and once settled at least its base plus its worth. */
function optionFigure(terms: Terms, option: Contract, method: Method<'option'>, age: Age): Node {
  const { product } = option;
  const { size, price = ZERO } = nodesOf(terms, option);
  const { underlying, strike, inside, outside } = moneyness(terms, option);
  const rate = marginTerm(terms, product, 'term.rate', 'rate', method.rate);
  const strikeRate = marginTerm(terms, product, 'term.strikeRate', 'strikeRate', method.strikeRate);
  const perUnit = step(
    'larger',
    step('difference', step('product', rate, underlying), outside),
    step('product', strikeRate, strike),
  );
  const base = worked('margin.base', 'product', [perUnit, size]);
  const initial = nextBracket(terms, product, method.bracket, base);
  if (age === 'initial') return initial;
  const worth = worked('margin.worth', 'larger', [
    step('product', price, ...sized(terms, option)),
    step('product', inside, size),
  ]);
  return step('larger', initial, step('up', step('sum', base, worth)));
}

function figureOf(margins: Margins, contract: Contract, lastPrice: Node, age: Age): Node {
  const { product } = contract;
  const { margin } = product.terms;
  switch (margin.method) {
    case 'fixed':
      return marginTerm(margins, product, 'term.amount', 'amount', margin.amount);
    case 'value': {
      const price = nodesOf(margins, contract).price ?? lastPrice;
      const rate = marginTerm(margins, product, 'term.rate', 'rate', margin.rate);
      return nextBracket(margins, product, margin.bracket, step('product', rate, price, ...sized(margins, contract)));
    }
    case 'bracket':
      return bracketFigure(margins, product, margin);
    case 'option':
      return optionFigure(margins, contract, margin, age);
  }
}

const PROVISIONS = { fixed: 'M1', value: 'value', bracket: 'bracket', option: 'O3' } as const;

/** One contract's margin as its terms and prices now give it (M1, O3). `lastPrice` stands in for a settlement price. */
export function marginNow(margins: Margins, contract: Contract, lastPrice: Node, age: Age = 'settled'): Node {
  const { symbol, product } = contract;
  const additional = margins.additional.get(symbol);
  const parts = [
    figureOf(margins, contract, lastPrice, age),
    ...(additional && additional.value !== '0' ? [additional] : []),
  ];
  const rule = under(PROVISIONS[product.terms.margin.method], contract);
  return worked(age === 'initial' ? 'margin.initial' : 'margin', 'sum', parts, { about: { symbol }, rule });
}

function setMargin(margins: Margins, { symbol, margin, price = 0n }: Event<'MarginSet'>): void {
  const { source } = margins;
  const contract = contractOf(margins.reference, symbol);
  const lastPrice = given('price.last', price, { about: { symbol } });
  let node: Node | undefined;
  margins.margins.set(
    symbol,
    () => (node ??= { ...marginNow(margins, contract, lastPrice), value: `${margin}`, source }),
  );
}

export const marginFolds: Folds<Margins> = {
  AdditionalMarginSet({ additional, source, reference }, { symbol, amount }) {
    additional.set(
      symbol,
      given('margin.additional', amount, { source, rule: under('additional', contractOf(reference, symbol)) }),
    );
  },
  OpeningCommitted: ({ brackets }) => brackets.clear(),
  BracketFigured: figureBracket,
  MarginSet: setMargin,
  DayEnded: ({ margins }) => margins.clear(),
};
