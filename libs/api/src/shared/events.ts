import {
  COMMAND_TYPES,
  DECLARATIONS,
  type Event,
  EVENT_TYPES,
  type EventFields,
  type EventType,
  PROVENANCE,
  type RecordedCommand,
} from '@payapay/messages';
import { type Fields, named, object, oneOf, type ValuesOf, valueType } from '@payapay/schema';
import type { TUnsafe } from '@sinclair/typebox';

export const eventType = named('EventType', oneOf(...EVENT_TYPES));

/** An event's fields without its `type`, as its declaration has them. */
export const fieldsOfEvent = <Type extends EventType>(type: Type): TUnsafe<EventFields[Type]> =>
  valueType<EventFields[Type]>(object(DECLARATIONS[type].fields));

/** The same object with more fields. `Value` must be an object's type. */
export const extended = <Value, More extends Fields>(
  base: TUnsafe<Value>,
  more: More,
): TUnsafe<Value & ValuesOf<More>> =>
  valueType<Value & ValuesOf<More>>(object({ ...(base.properties as Fields), ...more }));

/** An event of any of these types, as the log holds it, with some more fields. */
export function anyEventOf<Type extends EventType, More extends Fields>(
  types: readonly Type[],
  more: More,
): TUnsafe<Event<Type> & ValuesOf<More>> {
  const forms = types.map((type) => {
    const { kind, fields } = DECLARATIONS[type];
    return object({ ...more, type: oneOf(type), ...(kind === 'command' && PROVENANCE), ...fields });
  });
  return valueType<Event<Type> & ValuesOf<More>>({ anyOf: forms });
}

export const loggedEvent: TUnsafe<Event> = named('Event', anyEventOf(EVENT_TYPES, {}));
export const recordedCommand: TUnsafe<RecordedCommand> = named('RecordedCommand', anyEventOf(COMMAND_TYPES, {}));
