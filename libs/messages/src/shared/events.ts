import { about, asset, broker, oneOf, optional, order, string, symbol, timestamp, type ValueOf } from '@payapay/schema';
import { DECIDERS, eventOf, WRITERS } from '../declare';
import { REFUSAL } from './refusals';

const event = eventOf(...WRITERS);

/** The steps that a service may ask for at a time of its own. */
const alarmStep = oneOf('MovePhases', 'CloseOutIntraday', 'Survey', 'CollateralDeadline');
export type AlarmStep = ValueOf<typeof alarmStep>;

/** What more than one service writes. */
export const SHARED = {
  Refused: eventOf(...DECIDERS)({
    label: ['Refused', 'درخواست رد شد'],
    about: 'The command behind this event is refused, and has changed nothing.',
    fields: {
      ...REFUSAL,
      order: optional(order, 'Set if margin had passed the order.'),
      broker: optional(broker, "Set if it is refused only for what other brokers' accounts hold (H7)."),
    },
    answeredBy: [],
    topics: [],
  }),
  AlarmSet: event({
    label: ['Alarm set', 'گامی زمان‌بندی شد'],
    about: 'A service asks for a step at a time of its own.',
    fields: { step: alarmStep, due: timestamp },
    answeredBy: [],
    topics: [],
  }),
  AlertRaised: event({
    label: ['Alert raised', 'هشدار صادر شد'],
    about: 'Something that the operator should look at.',
    fields: {
      kind: oneOf(
        'assetMoved',
        'tradingKnot',
        'notAdjusted',
        'leftUnclosed',
        'collateralCalled',
        'collateralOverdue',
        'pledgeExpiring',
        'bankShort',
        'approvalRefused',
        'clockBehind',
        'exchangeLoss',
        'noSuccessor',
        'probing',
        'sharedAccountId',
      ),
      asset: about(asset, 'Empty if it concerns none.'),
      broker: optional(broker),
      symbol: optional(symbol),
      message: string,
    },
    answeredBy: [],
    topics: ['margin'],
  }),
};
