import { oneOf, string, type ValuesOf } from '@payapay/schema';
import { eventOf } from '../declare';
import type { DeclaredText } from '../wording/sentence';

export const WARNING = {
  kind: oneOf(
    'priceOutsideBand',
    'unknownAsset',
    'similarAsset',
    'fourEyes',
    'keysRevoked',
    'shortNotice',
    'quotesStand',
  ),
  message: string,
};
export type Warning = ValuesOf<typeof WARNING>;
export type Warned = { type: 'Warned' } & Warning;

export const warned = (kind: Warning['kind'], message: DeclaredText): Warned => ({ type: 'Warned', kind, message });

export const WARNINGS = {
  Warned: eventOf('gateway')({
    label: ['Warned', 'اخطار داده شد'],
    about: 'The command behind this event is allowed, but looks like a mistake. Its reply carries the warning.',
    fields: WARNING,
    answeredBy: [],
    topics: [],
  }),
};
