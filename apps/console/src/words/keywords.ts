import type { Phrase } from '@payapay/kernel';
import { EVENTS } from './declared';
import { EVENT_CHOICES } from './event-words';
import { CHOICES, FIELDS } from './fields';
import { ALERTS, GROUNDS, ORDER_STATUSES, PARTIES, PHASES, PRICE_SOURCES, STATUSES } from './names';
import { phraseOf, type Phrases } from './phrase';

/** Every choice that a command or an event can hold. */
export const KEYWORDS: Phrases = {
  ...ALERTS,
  ...GROUNDS,
  ...PRICE_SOURCES,
  ...EVENT_CHOICES,
  ...PARTIES,
  ...PHASES,
  ...ORDER_STATUSES,
  ...STATUSES,
  ...EVENTS,
  ...CHOICES,
};

/** In these fields a keyword means something of its own: `call` is a phase, and elsewhere a kind of option. */
const BY_FIELD: Partial<Record<string, Phrases>> = {
  phase: PHASES,
  source: PRICE_SOURCES,
  cause: GROUNDS,
  why: GROUNDS,
  refusal: EVENT_CHOICES,
  party: PARTIES,
  layer: PARTIES,
};

export function keywordIn(field: string, keyword: string): Phrase {
  const own = BY_FIELD[field] ?? {};
  return phraseOf(Object.hasOwn(own, keyword) ? own : KEYWORDS, keyword);
}

/** What a program's name, such as `DeficitCovered` or `strikeStep`, is called; nothing for any other word. */
export const labelOfName = (word: string): Phrase | undefined =>
  /[a-z][A-Z]|^(gtc|gtd|ioc|fok)$/.test(word)
    ? [KEYWORDS, FIELDS].find((names) => Object.hasOwn(names, word))?.[word]
    : undefined;
