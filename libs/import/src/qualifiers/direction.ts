import { anyOf, isPlaceholder, whole } from '../cells/words';
import type { Qualifier } from '../sheet';
import { some } from '../spool';
import { NO } from './status';

/** Which way money goes. A `means` of payment, such as a cheque, may go either way. */
export type Flow = 'in' | 'out' | 'means' | 'unknown';

const IN =
  'credit,deposit,incoming,inflow,inward,receipt,received,paid in,money in,transfer in,واریز,بستانکار,دریافت,ورودی,افزایش';
const OUT = 'debit,withdraw,outgoing,outflow,outward,payout,paid out,money out,transfer out,برداشت,بدهکار,خروجی,کاهش';
const MEANS =
  'transfer,bank,wire,cash,cheque,check,card,online,pos,atm,paya,satna,ach,rtgs,انتقال,حواله,نقد,چک,کارت,پایا,ساتنا,پل,اینترنت,فیش,شبا,بانک';

const PLAIN_IN = `(?:${anyOf(IN, 'in,cr,واریزی')}|\\+)`;
const PLAIN_OUT = anyOf(OUT, 'withdrawal,out,dr,برداشتی');
/** A cell that gives a direction and nothing else. */
export const DIRECTION_WORD = whole(`(?:${PLAIN_IN}|${PLAIN_OUT})`);

const UNDOING = new RegExp(anyOf('revers,refund,return,cancel,fail,برگشت,اصلاح,عودت,ابطال,ناموفق'));

const FLOWS: [Flow, RegExp][] = [
  // What undoes a payment goes the other way, and a credit card is no credit.
  ['unknown', UNDOING],
  ['means', whole(anyOf('credit card,debit card'))],
  ['in', new RegExp(`^(?:${PLAIN_IN}|${anyOf('c,crdt,بس')})$|^${anyOf(IN)}|${anyOf('credit,deposit')}$`)],
  [
    'out',
    new RegExp(
      `^(?:${PLAIN_OUT}|${anyOf('d,db,dbit,بد')}|[-−–])$|^${anyOf(OUT, 'fee,charge,کارمزد')}|${anyOf('debit,withdrawal')}$`,
    ),
  ],
  ['means', new RegExp(`^${anyOf(MEANS)}`)],
];

export const flowOf = (word: string): Flow => FLOWS.find(([, words]) => words.test(word))?.[0] ?? 'unknown';

/** Headings of a column that holds nothing but the direction. */
export const DIRECTION_HEADINGS = [
  'جهت',
  'بدهکار/بستانکار',
  'بستانکار/بدهکار',
  'واریز/برداشت',
  'برداشت/واریز',
  'بد/بس',
  'ماهیت',
  'dr/cr',
  'cr/dr',
  'd/c',
  'c/d',
  'debit/credit',
  'credit/debit',
  'credit debit indicator',
  'in/out',
  'sign',
  'side',
];

/** Headings of a column that may hold the direction, or the means of payment. */
export const TYPE_HEADINGS = [
  'نوع',
  'نوع تراکنش',
  'نوع عملیات',
  'نوع گردش',
  'عملیات',
  'type',
  'transaction type',
  'txn type',
  'entry type',
  'نوع سند',
  'kind',
  'operation',
];

const OF_DIRECTION = whole(anyOf('direction', ...DIRECTION_HEADINGS));
const OF_TYPE = whole(anyOf(...TYPE_HEADINGS));
const OF_FIGURES = { in: whole(`${anyOf('مبلغ')}?`, anyOf(IN)), out: whole(`${anyOf('مبلغ')}?`, PLAIN_OUT) };

/** In a file of money that goes one way, a row that goes the other is refused. */
export function goingOnly(flow: 'in' | 'out'): Qualifier {
  const opposite = flow === 'in' ? 'out' : 'in';
  return {
    headed: new RegExp([OF_DIRECTION, OF_TYPE, OF_FIGURES[opposite]].map(({ source }) => source).join('|'), 'u'),
    judge(heading, words) {
      if (OF_FIGURES[opposite].test(heading)) {
        return (word) => (/^0*$/.test(word) || isPlaceholder(word) || NO.test(word) ? 'stands' : 'foreign');
      }
      const isOfType = OF_TYPE.test(heading);
      // One word for every row tells none of them from the others.
      const isLabel = isOfType && words.length === 1 && !some(words, (word) => UNDOING.test(word));
      return (word) => {
        const found = flowOf(word);
        if (found === flow || (isOfType && (found === 'means' || word === '' || isPlaceholder(word)))) return 'stands';
        return found === opposite ? 'foreign' : isLabel ? 'stands' : 'unknown';
      };
    },
  };
}
