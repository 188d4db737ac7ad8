import { flag, optional, someOf, type ValuesOf } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

/** The house rules that a market on a real clock starts with. One that was never set is absent, and off. */
export const PROTECTIONS = {
  boundedFourthRound: optional(flag, "The compensatory market's fourth round has price limits (H1)."),
  defaulterPays: optional(flag, 'Whoever defaults on a delivery bears the spot difference (H2).'),
  standingQuotes: optional(flag, 'Only quotes that could have been traded against price a contract (H3).'),
  fundedDistance: optional(flag, "Without a band, an order's distance from the reference must be funded (H4)."),
  recheckedOrders: optional(flag, 'Orders are checked again after a void, an assignment or a transfer (H5).'),
  automaticFourEyes: optional(flag, 'Four eyes are on whenever the market has two operator keys (H6).'),
  fundsBeforeLimits: optional(flag, 'Funds are checked before the limits that span brokers (H7).'),
  brokersOwnIds: optional(
    flag,
    "Account ids and bank references are each broker's own (H8). It holds on either clock until it is turned off.",
  ),
  quotas: optional(flag, 'What a broker can create for free is limited (H9).'),
  paymentOrders: optional(flag, "A withdrawal without the bank's reference becomes a payment order (H10)."),
};
export type Protections = ValuesOf<typeof PROTECTIONS>;
export type Protection = keyof Protections;
export const PROTECTION_NAMES = Object.keys(PROTECTIONS) as Protection[];

export const PROTECTION_MESSAGES = {
  ConfigureProtections: command({
    label: ['Configure the protections', 'تنظیم قواعد حفاظتی'],
    about: 'Turns the protections that it names on or off (H). Turning one off always waits for a second key.',
    section: 'settings',
    rank: 100,
    fields: PROTECTIONS,
    check: someOf(...PROTECTION_NAMES),
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  ProtectionsConfigured: event({
    label: ['Protections configured', 'قواعد حفاظتی تنظیم شد'],
    about: 'Which protections hold from now on (H). One that is absent has never been set, and is off.',
    fields: PROTECTIONS,
    answeredBy: [],
    topics: ['margin', 'everyBroker'],
  }),
};
