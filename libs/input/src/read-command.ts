import type { Moment } from '@payapay/kernel';
import { type Command, COMMAND_TYPES, type CommandType, DECLARATIONS } from '@payapay/messages';
import {
  type FieldInput,
  fieldInputs,
  type Fields,
  inputOf,
  isRecord,
  type JsonSchema,
  Malformed,
  moment,
  mustBe,
  objectInput,
  oneOf,
  optional,
  statement,
  text,
  within,
} from '@payapay/schema';

export interface TimedCommand {
  command: Command;
  at?: Moment;
}

function withReason(type: CommandType): Fields {
  const { fields, reason } = DECLARATIONS[type];
  return { ...fields, reason: reason === 'required' ? statement : optional(text) };
}

/** A command's fields but for `type` and `at`, in the order in which it is read. */
export const fieldsOf = (type: CommandType): Record<string, FieldInput> => fieldInputs(withReason(type));

const atInput = inputOf(moment);

const inputs = new Map(
  COMMAND_TYPES.map((type) => [
    type,
    objectInput({ type: oneOf(type), ...withReason(type) }, { at: optional(moment) }),
  ]),
);

/**
 * Reads a command from parsed JSON, or throws `Malformed`. Equal commands come out with the same keys in the same
 * order, however they were typed; ids stay as they were.
 */
export function readCommand(value: unknown): TimedCommand {
  if (!isRecord(value)) throw new Malformed('', mustBe('a JSON object', value).message);
  const input = inputs.get(value.type as CommandType);
  if (!input) throw unknownType(value.type);
  const command = input.read(value) as Command;
  DECLARATIONS[command.type].check?.(command);
  try {
    return value.at === undefined ? { command } : { command, at: atInput.read(value.at) };
  } catch (error) {
    throw within('at', error);
  }
}

function unknownType(type: unknown): Malformed {
  if (type === undefined) return new Malformed('type', 'is missing');
  const letters = typeof type === 'string' ? type.toLowerCase().replace(/[\s_-]/g, '') : '';
  const meant = COMMAND_TYPES.find((known) => known.toLowerCase() === letters);
  return new Malformed('type', mustBe("a command's name", type).message + (meant ? `; did you mean ${meant}?` : ''));
}

/** Each command as JSON Schema, for OpenAPI. What depends on several fields at once is left to `readCommand`. */
export function commandSchemas(): Record<CommandType, JsonSchema> {
  const schemas = [...inputs].map(([type, { schema }]) => [type, { description: DECLARATIONS[type].about, ...schema }]);
  // Through JSON, so that the copy shares no part with another.
  return JSON.parse(JSON.stringify(Object.fromEntries(schemas))) as Record<CommandType, JsonSchema>;
}
