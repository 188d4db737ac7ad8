import {
  corporateActionsTexts,
  deliveryTexts,
  gatewayTexts,
  type Grounds,
  marginTexts,
  markToMarketTexts,
  matchingTexts,
  type Refusal,
  sharedTexts,
  type Wording,
} from '@payapay/messages';
import { BY_CAUSE, BY_REASON } from './fallbacks';
import { translator } from './translator';

// The log holds English only. Persian is made from it where a message leaves the market.

const translate = translator(
  [
    sharedTexts,
    gatewayTexts,
    marginTexts,
    matchingTexts,
    markToMarketTexts,
    deliveryTexts,
    corporateActionsTexts,
  ].flatMap((texts) => Object.values<Wording>(texts)),
);

/** A message of the rules in Persian, with the same figures; nothing if no declared sentence fits it. */
export function inPersian(message: string): string | undefined {
  // A forced order may have several grounds, but an id may hold a full stop too.
  const sentences = message.split('. ').map(translate);
  return sentences.includes(undefined) ? translate(message) : sentences.join('. ');
}

export const refusalInPersian = ({ reason, message }: Pick<Refusal, 'reason' | 'message'>): string =>
  inPersian(message) ?? BY_REASON[reason];

export const groundsInPersian = ({ cause, message }: Grounds): string => inPersian(message) ?? BY_CAUSE[cause];
