import { about, anyBroker, integerFrom, keyName, optional } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

const seconds = about(integerFrom(0, 3600), 'How long the key may go without a heartbeat. 0 turns it off.');

/** A dead man's switch for a key's orders (T14). */
export const DISCONNECTS = {
  CancelOnDisconnect: command({
    label: ['Cancel on disconnect', 'لغو سفارش‌ها با قطع ارتباط'],
    about: 'Has the open orders that this key placed cancelled once it sends no heartbeat for so many seconds (T14).',
    section: 'orders',
    rank: 230,
    fields: { seconds },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: "It only takes the key's own orders away." },
    round: 'alone',
  }),
  SwitchSet: event({
    label: ['Cancel on disconnect set', 'لغو با قطع ارتباط تنظیم شد'],
    about: "A key's switch is armed from now, or with 0 seconds turned off (T14).",
    fields: { name: keyName, seconds },
    answeredBy: [],
    topics: [],
  }),
  SwitchTripped: event({
    label: ['Key disconnected', 'ارتباط کلید قطع شد'],
    about: "A key's heartbeat has not come in time, so its orders are cancelled and its switch is off (T14).",
    fields: { name: keyName, broker: optional(anyBroker) },
    answeredBy: ['margin'],
    topics: [],
  }),
};
