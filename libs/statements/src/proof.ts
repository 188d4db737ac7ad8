import type { ClientMoneyProof } from '@payapay/api';
import { paymentOrderId } from '@payapay/messages';
import { type Cell, type Layout, type Section, text, words } from './layout';
import { type Phrase, WORDS } from './words';

const PROOF = {
  title: ['Proof of client money', 'اثبات وجوه مشتریان'],
  result: ['Result', 'نتیجه'],
  holds: ['The proof holds', 'اثبات برقرار است'],
  fails: ['The proof does not hold', 'اثبات برقرار نیست'],
  difference: ['The bank less the books', 'اختلاف بانک با دفاتر'],
  short: ['Short of the clients’ balances', 'کسری نسبت به مانده مشتریان'],
  atBank: ['At the bank', 'نزد بانک'],
  closing: ['The bank’s closing balance', 'مانده پایانی بانک'],
  order: ['In transit: payment order', 'در راه: دستور پرداخت'],
  bookedLater: ['In transit: booked later', 'در راه: ثبت‌شده پس از دوره'],
  adjusted: ['With what is in transit', 'مانده با احتساب وجوه در راه'],
  inBooks: ['In the books', 'در دفاتر'],
  clients: ['Clients’ balances', 'مانده مشتریان'],
  deficits: ['Clients’ deficits', 'کسری مشتریان'],
  collateral: ['Brokers’ collateral', 'تضامین کارگزاران'],
  fund: ['Contributions to the fund', 'سهم کارگزاران در صندوق تضمین'],
  capital: ['The house’s capital', 'سرمایه اتاق پایاپای'],
  fees: ['Fees, tax and storage not paid out', 'کارمزد، مالیات و انبارداری پرداخت‌نشده'],
  clearing: ['Being cleared', 'در جریان تسویه'],
  owed: ['Owed in all', 'جمع بدهی'],
  differences: ['Differences', 'مغایرت‌ها'],
  row: ['Row', 'ردیف'],
  reference: ['Reference', 'شماره پیگیری'],
  paymentOrder: ['Payment order', 'دستور پرداخت'],
  onlyAtBank: ['Only at the bank', 'فقط در بانک'],
  onlyInMarket: ['Only in the books', 'فقط در دفاتر'],
  repeated: ['Repeated at the bank', 'تکراری در بانک'],
  otherAmount: ['Amounts differ', 'مغایرت مبلغ'],
  otherAccount: ['Accounts differ', 'مغایرت حساب'],
  reversed: ['Undone only in the books', 'فقط در دفاتر برگشت خورده'],
  notSent: ['Paid, and still due', 'پرداخت‌شده، ولی هنوز در نوبت ارسال'],
} as const satisfies Record<string, Phrase>;

const idOf = (paymentOrder?: number): string | undefined =>
  paymentOrder === undefined ? undefined : paymentOrderId(paymentOrder);

const atBank = ({ closing, inTransit, adjusted }: ClientMoneyProof): Section => ({
  title: PROOF.atBank,
  columns: [WORDS.item, WORDS.amount],
  rows: [
    [words(PROOF.closing), closing],
    ...inTransit.map(({ paymentOrder, reference, amount }) => [
      paymentOrder === undefined ? words(PROOF.bookedLater, reference) : words(PROOF.order, idOf(paymentOrder)),
      amount,
    ]),
    [words(PROOF.adjusted), adjusted],
  ],
  rollsForward: true,
});

const inBooks = ({ books, owed }: ClientMoneyProof): Section => ({
  title: PROOF.inBooks,
  columns: [WORDS.item, WORDS.amount],
  rows: [
    [words(PROOF.clients), books.clients],
    [words(PROOF.deficits), -books.deficits],
    ...(['collateral', 'fund', 'capital', 'fees', 'clearing'] as const).map((book) => [
      words(PROOF[book]),
      books[book],
    ]),
    [words(PROOF.owed), owed],
  ],
  rollsForward: true,
});

const differencesIn = ({ differences }: ClientMoneyProof): Section => ({
  title: PROOF.differences,
  columns: [WORDS.item, PROOF.row, PROOF.reference, PROOF.paymentOrder, PROOF.atBank, PROOF.inBooks],
  rows: differences.map(({ kind, row, reference, paymentOrder, atBank, inMarket }) => [
    words(PROOF[kind]),
    row === undefined ? undefined : BigInt(row),
    text(reference),
    text(idOf(paymentOrder)),
    atBank,
    inMarket,
  ]),
});

const dated = (name: Phrase, when?: string): [Phrase, Cell][] => (when === undefined ? [] : [[name, { when }]]);

export const proofLayout = (proof: ClientMoneyProof): Layout => ({
  title: PROOF.title,
  facts: [
    [PROOF.result, words(proof.holds ? PROOF.holds : PROOF.fails)],
    ...dated(WORDS.from, proof.from),
    ...dated(WORDS.to, proof.to),
    [PROOF.difference, proof.difference],
    [PROOF.short, proof.short],
  ],
  sections: [atBank(proof), inBooks(proof), ...(proof.differences.length > 0 ? [differencesIn(proof)] : [])],
});
