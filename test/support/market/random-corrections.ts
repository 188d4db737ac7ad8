import { addDays, type JalaliDate, WEEKDAYS } from '@payapay/kernel';
import { Dice } from './dice';
import { BROKERS } from './random-traders';

interface Line {
  at: string;
  type: string;
  [field: string]: unknown;
}

/** What a scenario has named so far. */
interface Names {
  accounts: string[];
  symbols: string[];
  products: string[];
  references: string[];
}

const BANK_COMMANDS = [
  'Deposit',
  'Withdraw',
  'PostCollateral',
  'ContributeToFund',
  'WithdrawFromFund',
  'RealisePledge',
];

function changeOfTerms(dice: Dice): object {
  const days = WEEKDAYS.filter(() => dice.chance(80));
  return dice.pick([
    { band: dice.pick(['0.02', '0.2']) },
    { fees: { trade: { broker: '0.003' }, perContract: { regulator: dice.between(0, 9) } } },
    { limits: { natural: dice.between(3, 30) } },
    { margin: { minimum: '0.9', offset: dice.pick(['none', 'largerSide']) } },
    { sessions: [{ days: days.length > 0 ? days : ['sat'], open: '09:30', close: dice.pick(['11:00', '13:00']) }] },
    { callDeadline: 'open+10', compensatory: dice.pick(['auction', 'continuous', 'none']) },
    { delivery: { noticeBy: 'open-30', guarantee: '0.1' } },
  ]);
}

function correction(dice: Dice, names: Names, today: JalaliDate): object {
  const [account, toAccount] = [dice.pick(names.accounts), dice.pick(names.accounts)];
  const [symbol, product, broker] = [dice.pick(names.symbols), dice.pick(names.products), dice.pick(BROKERS)];
  const [amount, date] = [dice.between(1, 60) * 1000, addDays(today, dice.between(0, 2))];
  const trade = `${symbol}-${dice.between(1, 8)}`;
  const until = dice.maybe(50, { until: addDays(date, 1) });
  return dice.weighted<object>([
    [6, { type: 'ReverseEntry', reference: dice.pick(names.references) }],
    [3, { type: 'AdjustBalance', account, direction: dice.pick(['credit', 'debit']), amount }],
    [
      12,
      { type: 'TransferPositions', account, toAccount, ...dice.maybe(70, { symbol }), ...dice.maybe(30, { amount }) },
    ],
    [5, { type: 'AmendProduct', product, from: date, ...until, ...changeOfTerms(dice) }],
    [2, { type: 'AmendContract', symbol, [dice.pick(['firstDay', 'lastDay', 'readinessDay'])]: date }],
    [1, { type: 'AmendContract', symbol, basePrice: 10_000 }],
    [1, { type: 'DelistContract', symbol }],
    [2, { type: dice.pick(['DeclareHoliday', 'RevokeHoliday']), date, ...dice.maybe(70, { product }) }],
    [3, { type: dice.pick(['Halt', 'Resume', 'Resume', 'Resume']), market: true }],
    [2, { type: dice.pick(['HoldDayEnd', 'ReleaseDayEnd']) }],
    [3, { type: 'ExtendCallDeadline', deadline: `${today} ${dice.pick(['11:30', '11:59', '13:30'])}` }],
    [1, { type: 'WithdrawCollateral', broker, amount }],
    [1, { type: 'CancelOrders', ...dice.pick([{ broker }, { account }, { symbol }]) }],
    [2, { type: dice.pick(['SuspendBroker', 'ReinstateBroker', 'ReinstateBroker']), broker }],
    [3, { type: 'ObjectToTrade', trade, account, complaint: 'A typo' }],
    [1, { type: 'RejectObjection', trade, answer: 'It stands' }],
  ]);
}

/** A scenario with an operator's corrections strewn over it, and time at its end for the dates that they move. */
export function withCorrections(scenario: readonly object[], seed: number): object[] {
  const dice = new Dice(seed);
  const lines = scenario as Line[];
  const named = (type: string, field: string): string[] =>
    lines.filter((line) => line.type === type).map((line) => line[field] as string);
  const [accounts, symbols] = [named('OpenAccount', 'account'), named('ListContract', 'symbol')];
  const names: Names = { accounts, symbols, products: named('DefineProduct', 'product'), references: [] };
  const reason = 'A drill';
  const corrected = lines.flatMap((line, index): object[] => {
    const { at, type } = line;
    const today = at.slice(0, 10);
    if (BANK_COMMANDS.includes(type)) {
      names.references.push(`R${index}`);
      return [{ ...line, reference: `R${index}` }];
    }
    const before: object[] = [];
    if (index > 0 && !lines[index - 1]?.at.startsWith(today)) {
      const price = dice.between(88, 112) * 100;
      before.push({ at: `${today} 06:00`, type: 'CorrectSettlementPrice', symbol: dice.pick(symbols), price, reason });
      before.push({ at: `${today} 06:00`, ...correction(dice, names, today), reason });
    }
    const hasBegun = at > (lines[0]?.at ?? at);
    return [
      ...before,
      line,
      ...(hasBegun && dice.chance(20) ? [{ at, ...correction(dice, names, today), reason }] : []),
    ];
  });
  const lastDate = lines.at(-1)?.at.slice(0, 10) ?? '';
  return [...corrected, { at: `${addDays(lastDate, 20)} 12:00`, type: 'AdvanceClock' }];
}
