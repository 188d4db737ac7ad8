import type { Moment } from '@payapay/kernel';
import type { Command, CommandType } from '@payapay/messages';
import { FORMS } from './commands';
import { type Field, isRecord, type JsonSchema, mustBe, optional, record } from './field';
import type { Form } from './form';
import { Malformed, within } from './malformed';
import { moment, oneOf, statement, text } from './values';

export interface TimedCommand {
  command: Command;
  at?: Moment;
}

export const COMMAND_TYPES = Object.keys(FORMS) as readonly CommandType[];

/** A command's fields but for `type` and `at`, in the order in which it is read. */
export function fieldsOf(type: CommandType): Record<string, Field> {
  const { fields, needsReason } = FORMS[type];
  return { ...fields, reason: needsReason ? statement : optional(text) };
}

const at = optional(moment);

const readers = new Map<unknown, Field<object>>(
  COMMAND_TYPES.map((type) => {
    const { check } = FORMS[type] as Form<object>;
    return [type, record<object>({ type: oneOf(type), ...fieldsOf(type) }, check, { at })];
  }),
);

/**
 * Reads a command from parsed JSON, or throws `Malformed`. Equal commands come out with the same keys in the same
 * order, however they were typed; ids stay as they were.
 */
export function readCommand(value: unknown): TimedCommand {
  if (!isRecord(value)) throw new Malformed('', mustBe('a JSON object', value).message);
  const reader = readers.get(value.type);
  if (!reader) throw unknownType(value.type);
  const command = reader.read(value) as Command;
  try {
    return value.at === undefined ? { command } : { command, at: at.read(value.at) };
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
  const schemas = COMMAND_TYPES.map((type) => [type, { description: FORMS[type].about, ...readers.get(type)?.schema }]);
  // Through JSON, so that the copy shares no part with another.
  return JSON.parse(JSON.stringify(Object.fromEntries(schemas))) as Record<CommandType, JsonSchema>;
}
