import { quoted, Unreadable } from '@payapay/kernel';
import { anyOf, FLAG_WORDS, isPlaceholder, whole, wordOf } from '../cells/words';
import type { Qualifier, Verdict } from '../sheet';
import { every, some } from '../spool';

export const YES = whole(`(?:${anyOf('true,t,درست,صحیح,هست,است', ...FLAG_WORDS.true)}|[✓✔☑])`);
export const NO = whole(`(?:${anyOf('false,f,نادرست,غلط,نیست', ...FLAG_WORDS.false)}|[✗✘☐])`);

const SUBJECT = `${anyOf('is,payment,transaction,transfer,deposit,withdrawal,order,trade,account,pledge,آیا,تراکنش,پرداخت,واریز,عملیات')}?`;
const STATUS = new RegExp(
  `${anyOf('status,state,result,outcome')}(?:code|text|desc|description)?$|^${anyOf('وضعیت,نتیجه')}`,
);

/** Words of a state, such as "paid" and "تراکنش موفق". */
const states = (...words: string[]): RegExp => whole(SUBJECT, anyOf(...words), `${anyOf('شده,شد,است,شده است')}?`);

const DONE =
  'ok,done,success,successful,succeeded,complete,completed,confirmed,approved,accepted,verified,valid,final,settled,موفق,موفقیت‌آمیز,انجام,تایید,تأیید,قطعی,نهایی,تسویه,تکمیل,ثبت,معتبر';
const PAID =
  'paid,posted,booked,cleared,received,credited,processed,executed,reconciled,captured,پرداخت,واریز,وصول,دریافت';
const FAILED =
  'failed,fail,failure,unsuccessful,error,declined,rejected,denied,expired,timeout,unpaid,not paid,ناموفق,رد,خطا,منقضی,انجام نشده,پرداخت نشده,واریز نشده,تایید نشده,عدم تایید,وصول نشده';
const PENDING =
  'pending,processing,in progress,waiting,on hold,scheduled,initiated,unconfirmed,در انتظار,در انتظار تایید,در انتظار پرداخت,در حال انجام,در حال پردازش,در حال بررسی,در جریان,معلق';
const CANCELLED = 'cancelled,canceled,void,voided,deleted,لغو,ابطال,باطل,حذف,انصراف';
const REVERSED =
  'reversed,reverted,reversal,returned,refunded,bounced,chargeback,برگشت,برگشتی,برگشت خورده,برگشت داده,عودت,عودت داده,مسترد,استرداد';
const LIVE = 'new,open,active,live,normal,regular,enabled,جدید,باز,فعال,عادی,جاری';
const ENDED = 'closed,inactive,blocked,suspended,disabled,frozen,delisted,released,بسته,غیرفعال,مسدود,تعلیق,آزاد';
const FILLED =
  'filled,partial,partially filled,executed,matched,traded,working,placed,submitted,sent,queued,اجرا,معامله,ارسال,در صف';

type Meanings = Partial<Record<Verdict, RegExp>>;

/**
 * A column of states, or a column of yes and no that is headed by a state, such as "cancelled".
 * Where a column marks the rows that stand, a blank says nothing, and so gets `otherwise`.
 */
function status(meanings: Meanings, otherwise: Verdict = 'unknown'): Qualifier {
  const entries = Object.entries(meanings) as [Verdict, RegExp][];
  const meaningOf = (word: string): Verdict | undefined => entries.find(([, words]) => words.test(word))?.[0];
  const notStanding = meanings.void ? 'void' : 'foreign';
  return {
    headed: new RegExp([STATUS, ...Object.values(meanings)].map(({ source }) => source).join('|'), 'u'),
    judge(heading, words) {
      const flagged = meaningOf(heading);
      const isBlank = (word: string): boolean => word === '' || isPlaceholder(word);
      if (flagged === undefined) {
        const blank = meanings.void && some(words, (word) => meaningOf(word) === 'stands') ? otherwise : 'stands';
        // Systems disagree on whether 0 or 1 is success.
        const asFlag = (word: string): Verdict | undefined =>
          /^\d/.test(word) ? undefined : YES.test(word) ? 'stands' : NO.test(word) ? notStanding : undefined;
        return (word) => (isBlank(word) ? blank : (meaningOf(word) ?? asFlag(word) ?? otherwise));
      }
      if (flagged !== 'stands') {
        // A figure under "refunded" may be only part of the amount.
        const isNo = (word: string): boolean => isBlank(word) || NO.test(word) || /^0+$/.test(word);
        return (word) => (isNo(word) ? 'stands' : YES.test(word) ? flagged : 'unknown');
      }
      // "Paid" or "filled" may head figures or dates, which say nothing against a row.
      if (!every(words, (word) => isBlank(word) || YES.test(word) || NO.test(word))) {
        return (word) => meaningOf(word) ?? 'stands';
      }
      const blank = some(words, (word) => YES.test(word)) ? 'unknown' : 'stands';
      return (word) => (isBlank(word) ? blank : NO.test(word) ? notStanding : 'stands');
    },
  };
}

/** Money that has not arrived is left out. */
export const PAYMENT_STATUS = status({
  stands: states(DONE, PAID),
  void: states(FAILED, PENDING),
  undone: states(CANCELLED, REVERSED),
});

const OUTCOMES = {
  paid: states(
    'ok,done,success,successful,succeeded,complete,completed,settled,paid,executed,موفق,موفقیت‌آمیز,انجام,تسویه,پرداخت,واریز',
  ),
  failed: states(FAILED, CANCELLED),
  returned: states(REVERSED),
  pending: states(
    PENDING,
    'accepted,received,sent,submitted,queued,timeout,unpaid,not paid,ثبت,ارسال,دریافت,در صف,انجام نشده,پرداخت نشده,واریز نشده,تایید نشده',
  ),
};
export type PaymentOutcome = keyof typeof OUTCOMES;

/**
 * What a bank says of a payment that it was asked to make. A failure gives the money back, so a word that could also
 * mean "not yet" is never one.
 */
export function outcomeCell(text: string): PaymentOutcome {
  const word = wordOf(text);
  const outcome = (['pending', 'failed', 'returned', 'paid'] as const).find((each) => OUTCOMES[each].test(word));
  if (outcome === undefined) throw new Unreadable(`must be paid, failed, returned or pending, not ${quoted(text)}`);
  return outcome;
}

/** A pending withdrawal may wait for this import, or for someone's consent. */
export const WITHDRAWAL_STATUS = status({
  stands: states(DONE, PAID),
  void: states(FAILED),
  undone: states(CANCELLED, REVERSED),
});

/** A reversed line may have moved the bank's balance or not, so it is refused. */
export const STATEMENT_STATUS = status({ stands: states(DONE, PAID), void: states(FAILED, PENDING, CANCELLED) });

/** Of an order or a notice, which may well be pending when it is imported. */
export const REQUEST_STATUS = status({
  stands: states(DONE, LIVE, FILLED, PENDING),
  foreign: states(FAILED, CANCELLED, REVERSED, ENDED),
});

/** A client's "state" may be a province. */
export const ACCOUNT_STATUS = status({ stands: states(LIVE), foreign: states(FAILED, CANCELLED, ENDED) }, 'stands');

/** Of a trade, a pledge or a position. */
export const RECORD_STATUS = status({
  stands: states(DONE, LIVE, FILLED),
  foreign: states(FAILED, CANCELLED, REVERSED, ENDED),
});

/** Lists of prices, contracts and holidays have states of every sort, such as their source, so only these few count. */
export const LISTING_STATUS = status({ foreign: states(CANCELLED, 'rejected,invalid,delisted,رد,نامعتبر') }, 'stands');
