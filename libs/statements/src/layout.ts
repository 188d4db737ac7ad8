import type { StatementView } from '@payapay/api';
import { sealText, type Wire } from '@payapay/messages';
import type { Movements, PostingLine, TradeLine } from '@payapay/topics';
import { CORRECTIONS, FEES, KINDS, type Phrase, PURPOSES, SIDES, STATUSES, WORDS } from './words';

/** A figure, a date or time, somebody's own text, words of ours with an optional id after them, or nothing. */
export type Cell = bigint | { when: string } | { text: string } | { phrase: Phrase; id?: string } | undefined;

export interface Section {
  title: Phrase;
  columns: Phrase[];
  rows: Cell[][];
  /** Its first and last rows are the opening and closing balances. */
  rollsForward?: boolean;
  note?: Phrase;
}

/** What a statement says, in no language or format yet. */
export interface Layout {
  title: Phrase;
  facts: [Phrase, Cell][];
  sections: Section[];
  seal?: string;
}

export const text = (value: string | undefined): Cell => (value === undefined ? undefined : { text: value });
export const words = (phrase: Phrase, id?: string): Cell => ({ phrase, id });
const dateAndTime = (at: string): Cell[] => [{ when: at.slice(0, 10) }, { when: at.slice(11, 19) }];

/** Each total's name, and the sign with which it enters the balance. */
const TOTALS: Record<keyof Movements, [PostingLine['purpose'], bigint]> = {
  deposits: ['deposit', 1n],
  withdrawals: ['withdrawal', -1n],
  variation: ['variation', 1n],
  premium: ['premium', 1n],
  fees: ['fees', -1n],
  delivery: ['delivery', 1n],
  covered: ['covered', 1n],
};

function summary({ opening, totals, elsewhere, closing }: StatementView): Section {
  const movements = Object.entries(TOTALS).map(([total, [purpose, sign]]) => [
    words(PURPOSES[purpose]),
    sign * BigInt(totals[total as keyof Movements]),
  ]);
  const away = elsewhere === undefined ? [] : [[words(WORDS.elsewhere), BigInt(elsewhere)]];
  return {
    title: WORDS.summary,
    columns: [WORDS.item, WORDS.amount],
    rows: [[words(WORDS.opening), BigInt(opening)], ...movements, ...away, [words(WORDS.closing), BigInt(closing)]],
    rollsForward: true,
  };
}

const nameOf = ({ purpose, correction, recipient }: Wire<PostingLine>): Phrase =>
  correction ? CORRECTIONS[correction] : recipient ? FEES[recipient] : PURPOSES[purpose];

function postings(view: StatementView): Section {
  const none = undefined;
  const balanceRow = (when: string, name: Phrase, balance: string): Cell[] => [
    ...[{ when }, none, words(name), none, none],
    ...[none, none, BigInt(balance)],
  ];
  const rows = view.postings.map((line): Cell[] => {
    const { at, symbol, reference, amount, balance } = line;
    const received = BigInt(amount);
    return [
      ...dateAndTime(at),
      ...[words(nameOf(line)), text(symbol), text(reference)],
      ...(received < 0n ? [-received, none] : [none, received]),
      BigInt(balance),
    ];
  });
  const { date, time, item, symbol, reference, debit, credit, balance } = WORDS;
  return {
    title: WORDS.postings,
    columns: [date, time, item, symbol, reference, debit, credit, balance],
    rows: [
      balanceRow(view.from, WORDS.opening, view.opening),
      ...rows,
      balanceRow(view.to, WORDS.closing, view.closing),
    ],
    rollsForward: true,
    note: view.elsewhere === undefined ? undefined : WORDS.notListed,
  };
}

export function tradesSection(lines: readonly Wire<TradeLine>[], note: Phrase | undefined): Section {
  const { date, time, trade, symbol, side, kind, quantity, price, value, fees } = WORDS;
  return {
    title: WORDS.trades,
    columns: [date, time, trade, symbol, side, kind, quantity, price, value, fees],
    rows: lines.map((line) => [
      ...dateAndTime(line.at),
      ...[text(line.trade), text(line.symbol), words(SIDES[line.side]), words(KINDS[line.kind], line.voids)],
      ...[line.quantity, line.price, line.value, line.fees].map(BigInt),
    ]),
    note,
  };
}

const trades = (view: StatementView): Section =>
  tradesSection(view.trades, view.moreTrades ? WORDS.moreTrades : undefined);

function deliveries(view: StatementView): Section {
  const { date, symbol, kind, side, asset, quantity, delivered, defaulted, price, assetUnits, cash, fees } = WORDS;
  return {
    title: WORDS.deliveries,
    columns: [date, symbol, kind, side, asset, quantity, delivered, defaulted, price, assetUnits, cash, fees],
    rows: view.deliveries.map((line) => [
      ...[{ when: line.date }, text(line.symbol), words(KINDS[line.kind]), words(SIDES[line.side]), text(line.asset)],
      ...[line.contracts, line.delivered, line.defaulted, line.price, line.units, line.cash, line.fees].map(BigInt),
    ]),
  };
}

type Standing = NonNullable<StatementView['standing']>;

const minuteOf = (at: string | undefined): Cell => (at === undefined ? undefined : { when: at.slice(0, 16) });

const marginCells = (
  line: Pick<Standing, 'status' | 'deadline' | 'balance' | 'required' | 'minimum' | 'call'>,
): Cell[] => [
  words(STATUSES[line.status]),
  minuteOf(line.deadline),
  ...[line.balance, line.required, line.minimum, line.call].map(BigInt),
];

function standing(line: Standing): Section[] {
  const { date, replacedAt, status, deadline, balance, required, minimum, call, debt } = WORDS;
  const margin = [status, deadline, balance, required, minimum, call];
  const positions = line.positions
    .map(({ symbol, position }) => ({ symbol, held: BigInt(position) }))
    .filter(({ held }) => held !== 0n);
  return [
    {
      title: WORDS.standing,
      columns: [date, ...margin, debt],
      rows: [[{ when: line.date }, ...marginCells(line), BigInt(line.debt)]],
      note: line.replaced && WORDS.corrected,
    },
    {
      title: WORDS.replaced,
      columns: [replacedAt, ...margin],
      rows: (line.replaced ?? []).map((old) => [minuteOf(old.at), ...marginCells(old)]),
    },
    {
      title: WORDS.positions,
      columns: [WORDS.symbol, WORDS.side, WORDS.quantity],
      rows: positions.map(({ symbol, held }) => [
        text(symbol),
        ...(held > 0n ? [words(SIDES.long), held] : [words(SIDES.short), -held]),
      ]),
    },
    {
      title: WORDS.obligations,
      columns: [date, WORDS.symbol, WORDS.side, deadline, WORDS.quantity, WORDS.fundsNeeded, WORDS.unitsNeeded],
      rows: (line.obligations ?? []).map((owed) => [
        ...[{ when: owed.exercisedOn }, text(owed.symbol), words(SIDES[owed.direction]), minuteOf(owed.deadline)],
        ...[owed.quantity, owed.funds, owed.units].map(BigInt),
      ]),
    },
    {
      title: WORDS.holdings,
      columns: [WORDS.asset, WORDS.assetUnits],
      rows: line.holdings.map(({ asset, units }) => [text(asset), BigInt(units)]),
    },
  ];
}

export function layoutOf(view: StatementView): Layout {
  const facts: Layout['facts'] = [
    [WORDS.account, text(view.account)],
    [WORDS.client, text(view.client)],
    [WORDS.broker, text(view.broker)],
    [WORDS.brokerName, text(view.brokerName)],
    [WORDS.from, { when: view.from }],
    [WORDS.to, { when: view.to }],
  ];
  const last = view.standing;
  const sections = [summary(view), postings(view), trades(view), deliveries(view), ...(last ? standing(last) : [])];
  return {
    title: WORDS.title,
    facts: facts.filter(([, cell]) => cell !== undefined),
    sections: sections.filter(({ rows }) => rows.length > 0),
    seal: last && sealText(last.seal),
  };
}
