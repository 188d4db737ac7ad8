import { invariant } from '@payapay/kernel';
import { about, integer, keyName, object, optional, string, type ValueOf, type ValuesOf } from '@payapay/schema';
import { CORPORATE_ACTIONS_MESSAGES } from '../corporate-actions';
import type { CommandDeclaration, Decider, Destination, EventDeclaration } from '../declare';
import { DELIVERY_MESSAGES } from '../delivery';
import { GATEWAY_MESSAGES } from '../gateway';
import { HELD_COMMANDS } from '../gateway/held-commands';
import { MARGIN_MESSAGES } from '../margin';
import { MARK_TO_MARKET_MESSAGES } from '../mark-to-market';
import { MATCHING_MESSAGES } from '../matching';
import { SHARED } from '../shared/events';

const GROUPS = [
  ...GATEWAY_MESSAGES,
  ...MARGIN_MESSAGES,
  ...MATCHING_MESSAGES,
  ...MARK_TO_MARKET_MESSAGES,
  ...DELIVERY_MESSAGES,
  ...CORPORATE_ACTIONS_MESSAGES,
  SHARED,
] as const;

type Merged<Groups> = Groups extends readonly [infer First, ...infer Rest] ? First & Merged<Rest> : unknown;

/** The types of the commands are taken from these alone, since the two events that hold a command depend on them. */
type Grouped = Merged<typeof GROUPS>;
type Declared = Grouped & typeof HELD_COMMANDS;

/** The types of message whose declarations have a shape. */
type TypesWith<Shape, Among = Declared> = {
  [Type in keyof Among]: Among[Type] extends Shape ? Type : never;
}[keyof Among];
type ValuesIn<Declaration> = Declaration extends { values?: infer Values } ? Values : never;

export type CommandType = TypesWith<{ kind: 'command' }, Grouped>;
/** What a broker may send, for its own clients. */
export type BrokerCommandType = TypesWith<{ sentBy: 'broker' }>;
export type ReasonedCommandType = TypesWith<{ reason: 'required' }>;

/** Each command's own fields, as they are once read: amounts are bigints, and dates and times are in full. */
export type CommandFields = { [Type in CommandType]: ValuesIn<Grouped[Type]> };

/** A well-formed command. `reason` is free text that is logged and changes nothing. */
export type Command<Type extends CommandType = CommandType> = {
  [T in Type]: { type: T; reason?: string } & CommandFields[T];
}[Type];

/** Marks a command as the `index`-th of a request that carried an `Idempotency-Key`. */
const idempotency = object({ key: string, digest: about(string, "Of the request's body."), index: integer });
export type Idempotency = ValueOf<typeof idempotency>;

/** What the log keeps beside a command. */
export const PROVENANCE = {
  by: about(keyName, 'The name of the key that sent it.'),
  line: optional(integer, 'Its line in a scenario file.'),
  idempotency: optional(idempotency),
  reason: optional(string),
};
export type Provenance = ValuesOf<typeof PROVENANCE>;

export type RecordedCommand = Command & Provenance;

/** A command is an event too, once it is in the log. */
export type EventType = keyof Declared;

export type EventFields = {
  [Type in EventType]: Type extends CommandType ? CommandFields[Type] & Provenance : ValuesIn<Declared[Type]>;
};

/**
 * A fact in the log. Ids in it are as first given, and its time is its entry's. It is shared by all who follow it, so
 * nobody changes it, or keeps a part of it to change later.
 */
export type Event<Type extends EventType = EventType> = { [T in Type]: { type: T } & EventFields[T] }[Type];

export type StepType = TypesWith<{ isStep: true }>;
export type Step = Event<StepType>;
/** A step that has a time of its own. Those that load an opening state follow their command at once. */
export type TimedStep = Exclude<Step, { load: unknown }>;

export type PostingEvent = Event<TypesWith<{ kind: 'event'; moves?: { money: true } }>>;
export type UnitEvent = Event<TypesWith<{ kind: 'event'; moves?: { units: true } }>>;

type TypesListing<Part extends string, Item> = {
  [Type in EventType]: Declared[Type] extends Record<Part, readonly (infer Listed)[]>
    ? Item extends Listed
      ? Type
      : never
    : never;
}[EventType];

/** What a service must answer: its own commands, and the events that ask it. */
export type RequestType<Service extends Decider> =
  TypesWith<{ handledBy: Service }> | TypesListing<'answeredBy', Service>;

/** The events that go as they are to a destination. */
export type EventSentTo<To extends Destination> = Event<TypesListing<'topics', To>>;

const all = [...GROUPS, HELD_COMMANDS].flatMap((group) => Object.entries<CommandDeclaration | EventDeclaration>(group));

export const DECLARATIONS = Object.fromEntries(all) as {
  [Type in EventType]: Type extends CommandType ? CommandDeclaration : EventDeclaration;
};
invariant(Object.keys(DECLARATIONS).length === all.length, 'no message is declared twice');
