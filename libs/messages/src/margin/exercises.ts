import {
  about,
  account,
  asset,
  date,
  optional,
  quantity,
  rials,
  symbol,
  timestamp,
  units,
  type ValuesOf,
} from '@payapay/schema';
import { eventOf } from '../declare';
import { direction, side } from '../terms';

const event = eventOf('margin');

/** An account's contracts in one day's exercise of an option. */
const AWAITED = {
  symbol,
  exercisedOn: date,
  direction: about(direction, 'A holder is `long`, and an assigned writer `short`.'),
  quantity,
};

/** What an account must find for those contracts, and by when (O12). */
export const OBLIGATION = {
  ...AWAITED,
  side: about(side, 'Whether it buys or sells the asset, or the future.'),
  future: optional(symbol),
  funds: about(rials, 'The free funds that it needs: the strike value and fee, or the margin and loss of its futures.'),
  asset,
  units: about(units, 'The free units that it needs.'),
  deadline: timestamp,
};
export type Obligation = ValuesOf<typeof OBLIGATION>;

/** Exercises that are settled on a later day than the request's (O12). */
export const AWAITED_EXERCISES = {
  PerformanceDue: event({
    label: ['Performance due', 'مهلت ایفای تعهد اعمال'],
    about: 'What a holder or an assigned writer must find, and by when. Each day end says so until then (O12).',
    fields: { account, ...OBLIGATION },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: 'none',
    unitsGained: 'none',
  }),
  PerformanceTested: event({
    label: ['Performance tested', 'توان ایفای تعهد سنجیده شد'],
    about: 'At the deadline: how many of its contracts an account has the means for. They need no more margin (O12).',
    fields: {
      account,
      ...AWAITED,
      performs: quantity,
      withinLimits: optional(quantity, 'Given if position limits admit fewer futures than `performs`.'),
    },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
};
