import type { Phrase, Units } from '@payapay/kernel';
import type { Fields, ValuesOf } from '@payapay/schema';
import type { RequiredWith } from './holds';
import type { CorrectionKind, Posting } from './postings';
import type { Decider, Writer } from './services';

/** The topics that only the operator and auditors may read. */
export const OPERATOR_TOPICS = ['orders', 'trades', 'margin', 'delivery'] as const;
export type OperatorTopic = (typeof OPERATOR_TOPICS)[number];

/**
 * Where an event goes as it is. `ownBroker` is the executions topic of the one broker that the event concerns, which
 * is found by its one field of the type `account`, or else `broker`. `everyBroker` is that topic of each broker.
 */
export type Destination = OperatorTopic | 'market-data' | 'ownBroker' | 'everyBroker';

/** All that is said about an event, anywhere. */
export interface EventSpec<Of extends Fields, Asked, To, Posts, Gains> {
  label: Phrase;
  /** What it means, for the topics' schemas. */
  about: string;
  fields: Of;
  /** The services that must answer it. They take their turns in this order, so the order decides the log's bytes. */
  answeredBy: readonly Asked[];
  topics: readonly To[];
  /** The double entries behind it: money moves in no other way. An event that only tells of money says `none`. */
  postings?: Posts;
  /** For one with postings: the kind of correction that a statement calls it, or `none`. */
  correction?: CorrectionKind | 'none';
  /** By how much it changes its account's holding of its asset. One that only tells of units says `none`. */
  unitsGained?: Gains;
}

export interface EventDeclaration<
  Values = object,
  Asked = Decider,
  To = Destination,
  Posts = boolean,
  Gains = boolean,
> extends Omit<EventSpec<Fields, Asked, To, never, never>, 'postings' | 'unitsGained'> {
  kind: 'event';
  writtenBy: readonly Writer[];
  postings?: ((event: never) => Posting[]) | 'none';
  unitsGained?: ((event: never) => Units) | 'none';
  /** For the compiler alone. */
  values?: Values;
  moves?: { money: Posts; units: Gains };
}

type Declare = <
  Of extends Fields,
  Asked extends Decider,
  To extends Destination,
  Posts extends ((event: ValuesOf<Of>) => Posting[]) | 'none',
  Gains extends ((event: ValuesOf<Of>) => Units) | 'none',
>(
  spec: EventSpec<Of, Asked, To, Posts, Gains> &
    RequiredWith<ValuesOf<Of>, 'Rials', 'postings'> &
    RequiredWith<ValuesOf<Of>, 'AccountId' | 'Units', 'unitsGained'> &
    ({ postings?: 'none' } | { correction: unknown }),
) => EventDeclaration<
  ValuesOf<Of>,
  NoInfer<Asked>,
  NoInfer<To>,
  'none' extends Posts ? false : true,
  'none' extends Gains ? false : true
>;

/** Gives the function that declares the events which these services write. */
export const eventOf =
  (...writtenBy: Writer[]): Declare =>
  (spec) => ({ kind: 'event', writtenBy, ...spec });

/** A step of the timetable. The gateway opens a round with it, and it moves nothing itself. */
export type StepDeclaration<Values = object, Asked = Decider> = EventDeclaration<Values, Asked, never, false, false> & {
  isStep: true;
};

export const step = <Of extends Fields, Asked extends Decider = never>(
  spec: Pick<EventSpec<Of, Asked, never, never, never>, 'label' | 'about' | 'fields' | 'answeredBy'>,
): StepDeclaration<ValuesOf<Of>, NoInfer<Asked>> => ({
  kind: 'event',
  isStep: true,
  writtenBy: ['gateway'],
  topics: [],
  ...spec,
});
