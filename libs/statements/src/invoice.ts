import { type Invoice, INVOICE_RECIPIENTS } from '@payapay/api';
import type { Wire } from '@payapay/messages';
import { type Cell, type Layout, text, words } from './layout';
import { FEES, type Phrase, WORDS } from './words';

const INVOICE = {
  title: ['Invoice of fees', 'صورت‌حساب کارمزد کارگزار'],
  summary: ['Charged to the broker’s clients', 'دریافت‌شده از مشتریان کارگزار'],
  byDate: ['By date', 'به تفکیک تاریخ'],
  total: ['Total', 'جمع'],
  settled: [
    'These amounts have been taken from the clients’ balances. Nothing more is to be paid.',
    'این مبالغ از مانده مشتریان کسر شده است و پرداخت دیگری لازم نیست.',
  ],
  earnings: ['The broker’s own fees, held by the clearing house', 'کارمزد کارگزار نزد اتاق پایاپای'],
  earned: ['Earned', 'کارمزد دوره'],
  paidOut: ['Paid out', 'پرداخت‌شده'],
  trading: ['Trades', 'معاملات'],
  delivery: ['Delivery and exercise', 'تحویل و اعمال'],
  storage: ['Storage', 'انبارداری'],
} as const satisfies Record<string, Phrase>;

const figuresOf = ({ fees, total }: Pick<Wire<Invoice>, 'fees' | 'total'>): Cell[] => [
  ...INVOICE_RECIPIENTS.map((recipient) => BigInt(fees[recipient])),
  BigInt(total),
];

export function invoiceLayout(invoice: Wire<Invoice>): Layout {
  const { broker, brokerName, from, to, lines, earnings } = invoice;
  const headings = [...INVOICE_RECIPIENTS.map((recipient) => FEES[recipient]), INVOICE.total];
  const totals = figuresOf(invoice);
  return {
    title: INVOICE.title,
    facts: [
      [WORDS.broker, text(broker)],
      ...(brokerName === undefined ? [] : [[WORDS.brokerName, text(brokerName)] satisfies [Phrase, Cell]]),
      [WORDS.from, { when: from }],
      [WORDS.to, { when: to }],
    ],
    sections: [
      {
        title: INVOICE.summary,
        note: INVOICE.settled,
        columns: [WORDS.item, WORDS.amount],
        rows: headings.map((heading, index) => [words(heading), totals[index]]),
      },
      {
        title: INVOICE.earnings,
        columns: [WORDS.item, WORDS.amount],
        rows: [
          [words(WORDS.opening), BigInt(earnings.opening)],
          [words(INVOICE.earned), BigInt(earnings.earned)],
          [words(INVOICE.paidOut), -BigInt(earnings.paidOut)],
          [words(WORDS.closing), BigInt(earnings.closing)],
        ],
        rollsForward: true,
      },
      {
        title: INVOICE.byDate,
        columns: [WORDS.date, WORDS.item, ...headings],
        rows: [
          ...lines.map((line) => [{ when: line.date }, words(INVOICE[line.kind]), ...figuresOf(line)]),
          [undefined, words(INVOICE.total), ...totals],
        ],
      },
    ],
  };
}
