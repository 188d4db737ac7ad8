import { bankReference, broker, date, flag, statement } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { REFERENCED_ENTRY } from '../margin/money';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

const DISPUTE = { broker, date, complaint: statement };
const ANSWER = { broker, date, upheld: flag, answer: statement };

/** Bank entries that were wrong, and reports that are said to be. */
export const CORRECTIONS = {
  ReverseEntry: command({
    label: ['Reverse a bank entry', 'برگشت سند بانکی'],
    about: 'Undoes a deposit, a withdrawal or a movement of collateral, by its bank reference.',
    section: 'corrections',
    rank: 55,
    fields: { reference: bankReference },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  ReversalAsked: event({
    label: ['Reversal asked', 'برگشت سند خواسته شد'],
    about: 'The gateway has found the entry, and asks margin to reverse it.',
    fields: REFERENCED_ENTRY,
    answeredBy: ['margin'],
    topics: [],
    postings: 'none',
  }),

  DisputeReport: command({
    label: ['Dispute a report', 'اعتراض به گزارش تسویه'],
    about: "Disputes a day's report (B2).",
    section: 'disputes',
    rank: 70,
    fields: DISPUTE,
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: 'It only records a complaint.' },
    round: 'alone',
  }),
  ReportDisputed: event({
    label: ['Report disputed', 'به گزارش اعتراض شد'],
    about: "A broker disputes a day's report (B2).",
    fields: DISPUTE,
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  AnswerDispute: command({
    label: ['Answer a dispute', 'پاسخ به اعتراض گزارش'],
    about: 'Answers a dispute (B2).',
    section: 'disputes',
    rank: 71,
    fields: ANSWER,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'It only records an answer.' },
    round: 'alone',
  }),
  DisputeAnswered: event({
    label: ['Dispute answered', 'به اعتراض گزارش پاسخ داده شد'],
    about: 'The answer to a dispute (B2). It moves no money.',
    fields: ANSWER,
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
};
