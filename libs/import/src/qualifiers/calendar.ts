import { anyOf, isPlaceholder, whole } from '../cells/words';
import type { Qualifier, Verdict } from '../sheet';
import { every, some } from '../spool';
import { LISTING_STATUS, NO, YES } from './status';

const HOLIDAY = anyOf('holiday,closed,day off,off day,is off,non working,non trading,تعطیل,بسته');
const WORKING_WORDS = anyOf('working,work day,business day,trading day,open,کاری');
const WORKING = new RegExp(`${WORKING_WORDS}|^${anyOf('باز,روز معاملاتی')}$`);
const ORDINARY = whole(
  `${anyOf('روز')}?`,
  `(?:${WORKING_WORDS}|${anyOf('normal,regular,ordinary,not a holiday,non holiday,عادی,باز,غیرتعطیل,تعطیل نیست')})`,
  '(?:day)?',
);
const IN_PART = new RegExp(anyOf('half day,early close,observance,نیمه'));
const DESCRIBES = anyOf('name,title,desc,type,reason,نام,عنوان,شرح,نوع,مناسبت,علت');

const isFlag = (word: string): boolean => YES.test(word) || NO.test(word) || word === 'x' || word === '*';
const isBlank = (word: string): boolean => word === '' || (isPlaceholder(word) && !isFlag(word));

function byName(word: string): Verdict {
  return ORDINARY.test(word) ? 'void' : IN_PART.test(word) ? 'unknown' : 'stands';
}

/** A calendar may list every day, and tell the holidays by a flag or a word. The other days are left out. */
const holiday: Qualifier = {
  headed: new RegExp(`^(?!.*${DESCRIBES}).*${HOLIDAY}`),
  judge: (_, words) =>
    some(words, isFlag)
      ? (word) => (isBlank(word) || NO.test(word) ? 'void' : isFlag(word) ? 'stands' : 'unknown')
      : // Where some days are named, one without a name may be an ordinary day.
        (word) => (isBlank(word) && words.length > 1 ? 'unknown' : byName(word)),
};

const workingDay: Qualifier = {
  headed: WORKING,
  judge: () => (word) => (NO.test(word) ? 'stands' : isFlag(word) ? 'void' : 'unknown'),
};

const dayType: Qualifier = {
  headed: new RegExp(`${anyOf('type,kind,category,status')}$|^${anyOf('نوع,وضعیت')}`),
  judge(_, words) {
    if (every(words, (word) => isBlank(word) || isFlag(word))) return (word) => (isBlank(word) ? 'stands' : 'unknown');
    const byStatus = LISTING_STATUS.judge('status', words);
    return (word) => (byStatus(word) === 'stands' ? byName(word) : 'foreign');
  },
};

export const CALENDAR = { holiday, workingDay, dayType, status: LISTING_STATUS };

/** Under any other heading, these may say that a day is no holiday. */
export const NO_HOLIDAY = whole(`(?:${anyOf('false,no,خیر,working day,work day,business day,روز کاری')})`);
