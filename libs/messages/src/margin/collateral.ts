import {
  about,
  asset,
  broker,
  collateralKind,
  date,
  newBankReference,
  optional,
  orZero,
  pledge,
  rate,
  rials,
  share,
  shortText,
  timeOfDay,
  timestamp,
  units,
  type ValuesOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** What a broker must hold, and how far it can be assessed (S1). */
export const GUARANTEE_TERMS = {
  minimum: about(orZero(rials), 'The least that a broker must hold.'),
  share: about(rate, "The share of its accounts' requirements that it must hold."),
  cashShare: about(share, 'The part of that which pledges cannot cover.'),
  deadline: about(timeOfDay, 'When a collateral call falls due, on the next date with a day end.'),
  assessments: about(rate, 'The most that one default can assess a broker, as a multiple of its contribution.'),
};
export type GuaranteeTerms = ValuesOf<typeof GUARANTEE_TERMS>;

const KIND = { kind: collateralKind, haircut: share, asset: optional(asset) };

export const PLEDGE = {
  pledge,
  broker,
  kind: collateralKind,
  amount: optional(rials),
  quantity: optional(units, "Units of the kind's asset."),
  expires: optional(date, 'It counts for 0 from the start of this date.'),
  issuer: optional(shortText),
};

/** A broker's collateral at a day end (S3): a row of collateral.csv. */
export const COLLATERAL_STANDING = {
  broker,
  cash: about(rials, 'Its cash collateral, which may be negative.'),
  pledged: about(rials, 'What its pledges count for, after the cap.'),
  required: rials,
  contribution: rials,
  due: rials,
  call: about(rials, 'The shortfall; 0 without one.'),
  deadline: optional(timestamp, 'When the call falls due.'),
};

/** The whole market's money at a day end (S6): a row of solvency.csv. */
export const SOLVENCY = {
  bank: about(rials, 'All money paid in, less all paid out.'),
  clients: about(rials, "The sum of the clients' positive balances."),
  deficits: about(rials, 'That of their negative ones, as a positive sum.'),
  collateral: about(rials, "All brokers' cash collateral."),
  fund: about(rials, "The brokers' contributions."),
  capital: rials,
  short: about(rials, '`clients` − `bank`, if positive.'),
};

/** What brokers must hold, what they have pledged, and their calls. */
export const COLLATERAL = {
  ConfigureGuarantee: command({
    label: ['Configure the guarantee', 'تعیین شرایط تضامین'],
    about: 'Sets the terms that it names, and makes the market guarded (S1).',
    section: 'collateral',
    rank: 75,
    fields: {
      minimum: optional(GUARANTEE_TERMS.minimum),
      share: optional(GUARANTEE_TERMS.share),
      cashShare: optional(GUARANTEE_TERMS.cashShare),
      deadline: optional(GUARANTEE_TERMS.deadline),
      assessments: optional(GUARANTEE_TERMS.assessments),
    },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  GuaranteeConfigured: event({
    label: ['Guarantee configured', 'شرایط تضامین تعیین شد'],
    about: 'All the terms of the guarantee that hold from now on (S1). The market is guarded from the first.',
    fields: GUARANTEE_TERMS,
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
    postings: 'none',
  }),
  DefineCollateral: command({
    label: ['Define a kind of collateral', 'تعریف نوع وثیقه'],
    about: 'Accepts a kind of pledge, or replaces its haircut (S2).',
    section: 'collateral',
    rank: 76,
    fields: KIND,
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  CollateralDefined: event({
    label: ['Kind of collateral defined', 'نوع وثیقه تعریف شد'],
    about: 'A kind of pledge is accepted, or its haircut is replaced (S2).',
    fields: KIND,
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
  }),
  PledgeCollateral: command({
    label: ['Pledge collateral', 'سپردن وثیقه'],
    about: "Records a broker's pledge: a `quantity` if its kind has an asset, else an `amount` (S2).",
    section: 'collateral',
    rank: 77,
    fields: PLEDGE,
    sentBy: 'operator',
    reason: 'optional',
    secondKey: 'aboveThreshold',
    round: 'alone',
  }),
  CollateralPledged: event({
    label: ['Collateral pledged', 'وثیقه سپرده شد'],
    about: 'A broker pledges collateral that is not cash (S2).',
    fields: PLEDGE,
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: 'none',
  }),
  PledgeExpiring: event({
    label: ['Pledge expiring', 'انقضای وثیقه نزدیک است'],
    about: 'The one warning that a pledge will count for 0 from the start of `expires` (S2).',
    fields: { pledge, broker, expires: date },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  RealisePledge: command({
    label: ['Realise a pledge', 'نقد کردن وثیقه'],
    about: "Ends a pledge, and adds what it fetched to the broker's cash collateral (S2).",
    section: 'collateral',
    rank: 78,
    fields: { pledge, amount: orZero(rials), reference: optional(newBankReference) },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
    bankEntry: 'PledgeRealised',
  }),
  ReleasePledge: command({
    label: ['Release a pledge', 'آزاد کردن وثیقه'],
    about: "Ends a pledge that the broker's cover can do without (S2).",
    section: 'collateral',
    rank: 79,
    fields: { pledge },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PledgeReleased: event({
    label: ['Pledge released', 'وثیقه آزاد شد'],
    about: 'A pledge ends without money (S2).',
    fields: { pledge, broker },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  DemandCollateral: command({
    label: ['Demand collateral', 'مطالبه تضامین اضافی'],
    about: 'Adds to what a broker must hold, from the next day end; 0 ends a demand (S3).',
    section: 'collateral',
    rank: 80,
    fields: { broker, amount: orZero(rials) },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  CollateralDemanded: event({
    label: ['Collateral demanded', 'تضامین اضافی مطالبه شد'],
    about: 'What a broker must hold besides, from the next day end (S3); 0 ends a demand.',
    fields: { broker, amount: rials },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: 'none',
  }),

  CollateralJudged: event({
    label: ['Collateral judged', 'وضعیت تضامین تعیین شد'],
    about: "A broker's collateral against what it must hold (S3), at every day end. A shortfall is called (S4).",
    fields: {
      ...COLLATERAL_STANDING,
      requirements: about(rials, "The sum of its accounts' requirements (M2)."),
      demanded: about(rials, 'The amount of the last demand.'),
      deficits: about(rials, "Its accounts' negative balances, as a positive sum."),
      pledges: about(rials, 'What its pledges count for, before the cap.'),
    },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  CollateralCallMet: event({
    label: ['Collateral call met', 'اخطاریه تضامین تأمین شد'],
    about: "A broker's collateral call is met, and stays met until the next day end (S4).",
    fields: { broker },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  CollateralCallRenewed: event({
    label: ['Collateral call renewed', 'اخطاریه تضامین تجدید شد'],
    about: 'A reversed entry leaves a broker with a shortfall, which is called (S4).',
    fields: { broker, call: rials, deadline: optional(timestamp) },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  CollateralCallOverdue: event({
    label: ['Collateral call overdue', 'مهلت اخطاریه تضامین گذشت'],
    about: 'A collateral call is unmet at its deadline (S4).',
    fields: { broker, call: about(rials, 'The shortfall that is left.') },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  SolvencyStated: event({
    label: ['Solvency stated', 'توان پرداخت اعلام شد'],
    about: "The bank's money against the clients' (S6), at every day end.",
    fields: SOLVENCY,
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
};
