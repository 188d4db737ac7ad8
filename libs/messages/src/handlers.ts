import type { Moment } from '@payapay/kernel';
import type { Event, EventType, RequestType } from './catalogue';
import type { Decider } from './declare';

/** How a state takes in the events it follows. A handler applies results, in place, and decides nothing. */
export type Folds<State> = { [T in EventType]?: (state: State, event: Event<T>, now: Moment) => void };
export type Evolve<State> = (state: State, event: Event, now: Moment) => void;

/** One `evolve` from several tables. Where more than one follows an event, they do so in the order given. */
export function evolveBy<State>(...tables: Folds<State>[]): Evolve<State> {
  const folds = new Map<string, Evolve<State>[]>();
  for (const table of tables) {
    for (const [type, fold] of Object.entries(table))
      folds.set(type, [...(folds.get(type) ?? []), fold as Evolve<State>]);
  }
  return (state, event, now) => {
    const found = folds.get(event.type);
    if (found) for (const fold of found) fold(state, event, now);
  };
}

/** A table that folds several types of event in one way. */
export const foldEach = <State, Type extends EventType>(
  types: readonly Type[],
  fold: (state: State, event: Event<Type>, now: Moment) => void,
): Folds<State> => Object.fromEntries(types.map((type) => [type, fold]));

/** The events that answer a request. Each is folded before the next is taken, so a generator sees its own effects. */
export type Decision = Iterable<Event>;
export type Decide<State> = (state: State, request: Event, now: Moment) => Decision;

/**
 * How a service answers each of its requests. A handler changes nothing that a snapshot holds or that a later answer
 * depends on. Margin alone fills caches as it goes, under a symbol that no snapshot keeps.
 */
export type Decisions<State, Service extends Decider> = {
  [T in RequestType<Service>]: (state: State, request: Event<T>, now: Moment) => Decision;
};

export function decideBy<State, Service extends Decider>(table: Decisions<State, Service>): Decide<State> {
  const decisions = new Map(Object.entries(table as object) as [string, Decide<State>][]);
  return (state, request, now) => decisions.get(request.type)?.(state, request, now) ?? [];
}
