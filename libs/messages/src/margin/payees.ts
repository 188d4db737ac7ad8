import { account, code, iban, LIMITS, nationalId, optional, someOf } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { checkRecipient, RECIPIENT } from './recipients';

const [command, event] = [commandOf('margin'), eventOf('margin')];

const BANK_DETAILS = {
  name: optional(code(LIMITS.name), 'As the bank knows the holder of the IBAN.'),
  iban: optional(iban),
};
export const ACCOUNT_DETAILS = { ...BANK_DETAILS, nationalId: optional(nationalId, "The client's.") };
export const RECIPIENT_DETAILS = { ...RECIPIENT, ...BANK_DETAILS };

const namesNoIban = ({ iban }: { iban?: string }): boolean => iban === undefined;

/** Whom money is paid to. These details are personal, so their events go on no topic. */
export const PAYEES = {
  SetAccountDetails: command({
    label: ["Set an account's details", 'ثبت مشخصات حساب'],
    about: "Sets those of an account's name, IBAN and national id that it names.",
    section: 'payments',
    rank: 140,
    fields: { account, ...ACCOUNT_DETAILS },
    check: someOf('iban', 'name', 'nationalId'),
    sentBy: 'broker',
    reason: 'optional',
    secondKey: {
      atOnce: "Only an `iban` waits; from a broker's key it always does.",
      when: namesNoIban,
      bindsBrokers: true,
    },
    round: 'shared',
  }),
  AccountDetailsSet: event({
    label: ["Account's details set", 'مشخصات حساب ثبت شد'],
    about: "All of an account's details from now on.",
    fields: { account, ...ACCOUNT_DETAILS },
    answeredBy: [],
    topics: [],
  }),
  SetRecipientDetails: command({
    label: ["Set a recipient's details", 'ثبت مشخصات دریافت‌کننده'],
    about: 'Sets the name or the IBAN of a broker, a warehouse or another recipient of fees.',
    section: 'payments',
    rank: 141,
    fields: RECIPIENT_DETAILS,
    check(given) {
      checkRecipient(given);
      someOf('iban', 'name')(given);
    },
    sentBy: 'operator',
    reason: 'optional',
    secondKey: { atOnce: 'Only an `iban` waits.', when: namesNoIban },
    round: 'alone',
  }),
  RecipientDetailsSet: event({
    label: ["Recipient's details set", 'مشخصات دریافت‌کننده ثبت شد'],
    about: "All of a recipient's details from now on.",
    fields: RECIPIENT_DETAILS,
    answeredBy: [],
    topics: [],
  }),
};
