import { commandSchemas, readCommand } from '@payapay/input';
import { COMMAND_TYPES, type CommandType } from '@payapay/messages';
import type { Malformed } from '@payapay/schema';
import { valueOf } from '../../apps/console/src/commands/draft';
import { cautionsOf, effectsOf, nameToType } from '../../apps/console/src/commands/effects';
import { describeMistake } from '../../apps/console/src/commands/mistakes';
import { fitted, needsOf } from '../../apps/console/src/commands/needs';
import { termsOf } from '../../apps/console/src/commands/terms';
import { EFFECTS } from '../../apps/console/src/words/effects';
import { PROBLEMS } from '../../apps/console/src/words/mistakes';
import { product } from '../gateway/small-market';

const SCHEMAS = commandSchemas();
const plain = (text: string) => text.replace(/[\u2068\u2069]/g, '');

function review(command: { type: CommandType } & Record<string, unknown>, standing = {}) {
  const terms = termsOf(command.type, SCHEMAS[command.type], command, 'en');
  const reviewed = { command, terms, standing, language: 'en' as const };
  return { effect: plain(effectsOf(reviewed).join(' ')), cautions: cautionsOf(reviewed).map(plain) };
}

describe('a review', () => {
  const contract = { size: '10', reference: '1000', terms: {} };
  const order = { type: 'PlaceOrder', account: 'A', symbol: 'F1', side: 'buy', quantity: '2' } as const;

  it('gives an order’s worth: 2 contracts of size 10 at 970 are 19,400', () => {
    expect(review({ ...order, price: '970' }, { contract })).toEqual({
      effect: 'Buy 2 of F1 at 970, for account A. It is worth 19,400 rials.',
      cautions: [],
    });
    const perContract = { ...contract, terms: { option: { pricePer: 'contract' } } };
    expect(review({ ...order, price: '970' }, { contract: perContract }).effect).toContain('worth 1,940 rials');
    expect(review(order, { contract }).effect).toContain('at whatever price the market gives');
  });

  it.each([
    ['901', undefined],
    ['900', '10.00% below'],
    ['1099', undefined],
    ['1900', '90.00% above'],
  ])('flags a price from a tenth away: %s against 1,000', (price, flag) => {
    expect(review({ ...order, price }, { contract }).cautions).toEqual(flag ? [expect.stringContaining(flag)] : []);
  });

  it('holds each side of a quote against its own contract, and a closing price against its asset', () => {
    const quotes = [
      { symbol: 'F1', bid: { price: '990' }, ask: { price: '10100' } },
      { symbol: 'F2', bid: { price: '990' } },
    ];
    expect(review({ type: 'ReplaceQuotes', quotes }, { quoted: [contract, { lastTrade: '1980' }] }).cautions).toEqual([
      '“Quotes 1 › Ask › Price” is 10,100, which is 910.00% above the reference price of 1,000.',
      '“Quotes 2 › Bid › Price” is 990, which is 50.00% below the last price of 1,980.',
    ]);
    const action = { type: 'AnnounceCorporateAction', closePrice: '100', theoreticalPrice: '50' } as const;
    expect(review(action, { assetPrice: '1000' }).cautions).toEqual([expect.stringContaining('90.00% below')]);
  });

  it('says what a new total leaves open, and cautions once it is no more than what is filled', () => {
    const amend = (quantity: string) =>
      review({ type: 'AmendOrder', quantity }, { order: { quantity: '10', filled: '6' } });
    expect(amend('7')).toEqual({ effect: 'The order’s total becomes 7: 6 filled already, and 1 open.', cautions: [] });
    expect(amend('6').cautions).toEqual([expect.stringContaining('This cancels the order')]);
  });

  it('takes a debit off the balance, exactly', () => {
    const debit = { type: 'AdjustBalance', account: 'A', direction: 'debit', amount: '2' } as const;
    expect(review(debit, { account: { balance: '9007199254740995' } }).effect).toContain('to 9,007,199,254,740,993');
  });

  it('cautions of a rate of 100% or more at any depth, but not of a multiple', () => {
    expect(review({ type: 'AmendProduct', band: '0.99', margin: { rate: '1' } }).cautions).toEqual([
      expect.stringContaining('“Margin › Rate” is 100%'),
    ]);
    expect(review({ type: 'ConfigureGuarantee', share: '1', assessments: '2' }).cautions).toEqual([]);
  });

  it('has a sentence for each command that needs nothing but the fields that it must have', () => {
    const lacking = COMMAND_TYPES.filter((type) => {
      const required = [...SCHEMAS[type].required, 'at'];
      const needsMore = ([en]: readonly string[]) =>
        [...en.matchAll(/\{(\w+)\}/g)].some(([, name]) => !required.includes(name));
      return EFFECTS[type]?.every(needsMore);
    });
    expect(lacking).toEqual([]);
  });

  it('asks for a name to approve a grave command, also among others, and not to reject it', () => {
    const request = { all: [{ type: 'Deposit' }, { type: 'DeclareDefault', broker: 'K1' }, { type: 'Withdraw' }] };
    const names = ['Approve', 'Reject'].map((type) => nameToType({ type }, { request } as object));
    expect(names).toEqual(['K1', undefined]);
  });
});

describe('a form', () => {
  it.each([
    ['5%', '0.05'],
    ['۲٫۵٪', '0.025'],
    ['5', '5'],
    ['−20 %', '-0.2'],
    ['five%', 'five%'],
  ])('reads the rate %s as %s', (priceMove, read) => {
    expect(valueOf(SCHEMAS.SetStressMove, { priceMove })).toEqual({ priceMove: read });
  });

  it('does not send what was typed for a method that is no longer chosen', () => {
    const draft = { margin: { method: 'fixed', amount: '1000', rate: '0.1', minimum: '70%' } };
    expect(valueOf(fitted(SCHEMAS.DefineProduct, needsOf('DefineProduct', draft)), draft)).toEqual({
      margin: { method: 'fixed', amount: '1000', minimum: '0.7' },
    });
  });

  const session = (times: object) =>
    product({ sessions: [{ days: ['sat'], open: '10:00', close: '15:00', ...times }] });
  const side = (price: number) => ({ order: `at-${price}`, quantity: 1, price });
  const quoting = (...quotes: object[]) => ({ type: 'ReplaceQuotes', account: 'A', quotes });
  const stress = (more: object) => ({ type: 'SetStressMove', scenario: 'S', priceMove: '0.1', ...more });
  const MISTAKEN: [object, string][] = [
    [{ type: 'ConfigureMarket' }, 'Nothing would change. Fill in at least one setting.'],
    [{ type: 'Halt' }, 'Name a symbol or an asset, or choose “The whole market”.'],
    [{ type: 'Halt', symbol: 'F1', asset: 'X' }, 'Give “Asset” or “Symbol”, and not both.'],
    [{ type: 'AnnounceCorporateAction', asset: 'X', exDate: '1402/01/20' }, 'Fill in “Dividend for each share”, or'],
    [product({ margin: { method: 'option', rate: '0.1' } }), 'Fill in “Margin › Rate on the strike”.'],
    [product({ maxOrder: '1.5' }), '“Largest order” must be a whole number.'],
    [product({ maxOrder: '-1' }), '“Largest order” cannot be negative.'],
    [product({ maxOrder: '0' }), '“Largest order” must be above 0.'],
    [product({ discoveryMinutes: '2000' }), '“Minutes of price discovery” must be from 0 to 1440.'],
    [product({ fees: { vat: { broker: '9' } } }), '“Fees › VAT on each fee › Broker” must be at most 1.'],
    [product({ band: 'x' }), 'must be a rate, such as 5% or 0.05.'],
    [product({ product: 'x'.repeat(65) }), '“Product” may have at most 64 characters.'],
    [session({ open: 'ten' }), '“Sessions 1 › Opens” needs a time of day'],
    [session({ preOpen: '11:00' }), '“Sessions 1 › Opens” must not be before “Pre-opening”.'],
    [session({ close: '10:00' }), '“Sessions 1 › Closes” must be after “Opens”.'],
    [{ type: 'DeclareHoliday', date: 'soon' }, '“Date” must be a Jalali date'],
    [{ type: 'DeclareHoliday', date: '1402/12/30' }, '“Date” is not a day of the calendar.'],
    [{ type: 'ExtendCallDeadline', deadline: '10:00' }, '“Deadline” must be a date and a time'],
    [{ type: 'SetAccountDetails', account: 'A', iban: 'IR1' }, '“IBAN” must be IR and 24 digits.'],
    [{ type: 'SetAccountDetails', account: 'A', iban: `IR${'1'.repeat(24)}` }, 'A digit of “IBAN” is wrong.'],
    [{ type: 'SetAccountDetails', account: 'A', nationalId: '1' }, 'must be a person’s 10 digits'],
    [
      { type: 'LiftMeasure', measure: 'LimitWithdrawals', product: 'F', reason: 'Calm' },
      '“Product” does not go with the choice',
    ],
    [stress({ symbol: 'F1', volatilityMove: '0.1' }), 'is for an asset, and not for a symbol.'],
    [stress({ priceMove: '-20' }), 'For a fall of 20%, type -20%'],
    [quoting({ symbol: 'F1' }, { symbol: 'F1' }), '“Quotes 2 › Symbol” is given twice.'],
    [quoting({ symbol: 'F1', bid: side(2), ask: side(1) }), 'must be above the bid’s price.'],
    [quoting(), '“Quotes” must have 1 to 100 items.'],
    [product({ margin: { method: 'fixed', amount: 1, offset: 'spreads' } }), 'only with the method for options.'],
    [product({ maxOrder: '9'.repeat(99) }), 'digits.'],
    [product({ band: `0.${'1'.repeat(30)}` }), 'decimal places.'],
    [product({ product: 'a\u0007' }), '“Product” holds a character that cannot be shown.'],
    [product({ callDeadline: 'soon' }), 'as in open+60.'],
    [product({ callDeadline: 'close+900' }), 'must fall on the date of its session.'],
    [session({ close: '23:59' }), '“Sessions 1 › Closes” must be before'],
    [session({ days: ['sat', 'sat'] }), 'has a weekday that another session has.'],
    [{ type: 'DeclareHoliday', date: '2023/01/20' }, 'must lie in the Jalali years'],
  ];
  function mistakeIn(command: object): Malformed {
    try {
      readCommand(command);
    } catch (error) {
      return error as Malformed;
    }
    throw new Error('The command is well formed');
  }

  it.each(MISTAKEN)('words the API’s complaint by its own labels: %#', (command, words) => {
    const mistake = mistakeIn(command);
    expect(plain(describeMistake('', mistake, 'en'))).toContain(words);
    expect(describeMistake('', mistake, 'fa')).not.toMatch(/[a-z\d]/);
  });

  it('knows no complaint that the API no longer makes', () => {
    const problems = MISTAKEN.map(([command]) => mistakeIn(command).problem);
    expect(PROBLEMS.filter(({ from }) => !problems.some((problem) => from.test(problem)))).toEqual([]);
  });
});
