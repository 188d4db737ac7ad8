import type { Grounds, Refusal } from '@payapay/messages';
import { PHRASES, SENTENCES } from './catalogue';
import { BY_CAUSE, BY_REASON } from './catalogue/fallbacks';
import { translator } from './templates';

// The log holds English only. Persian is made from it where a message leaves the market.

const translate = translator(SENTENCES, PHRASES);

/** A message of the rules in Persian, with the same figures; nothing if the catalogue lacks it. */
export function inPersian(message: string): string | undefined {
  // A forced order may have several grounds, but an id may hold a full stop too.
  const sentences = message.split('. ').map(translate);
  return sentences.includes(undefined) ? translate(message) : sentences.join('. ');
}

export const refusalInPersian = ({ reason, message }: Pick<Refusal, 'reason' | 'message'>): string =>
  inPersian(message) ?? BY_REASON[reason];

export const groundsInPersian = ({ cause, message }: Grounds): string => inPersian(message) ?? BY_CAUSE[cause];
