import { applyDecorators } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { quoted, readDate, readMoment, tidied, Unreadable } from '@payapay/kernel';
import { Transform } from 'class-transformer';
import { IsDefined, ValidateBy } from 'class-validator';

/** Turns a parameter's text into its value, or throws `Unreadable`. */
type Read = (text: string) => unknown;

/** What is wrong with a parameter stands in for its value, for the validator to refuse. */
function valueOrFault(read: Read, given: unknown): unknown {
  if (typeof given !== 'string') return new Unreadable('is given twice');
  try {
    return read(given);
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

const Parameter = (described: ApiPropertyOptions, read: Read): PropertyDecorator =>
  applyDecorators(
    ApiProperty({ required: false, ...described } as ApiPropertyOptions),
    Transform(({ value }) => valueOrFault(read, value), { toClassOnly: true }),
    ValidateBy({ name: 'isReadable', validator: { validate: (value) => !(value instanceof Unreadable) } }),
  );

/** A blank parameter counts as absent. */
const unlessBlank =
  (read: Read): Read =>
  (text) =>
    text === '' ? undefined : read(text);

/** Goes above the decorator that says what the parameter is. */
export const Required = (): PropertyDecorator =>
  applyDecorators(IsDefined(), ApiProperty({ required: true, type: 'string' }));

export const Text = (description: string, read: Read = (text) => text): PropertyDecorator =>
  Parameter({ description, type: 'string' }, unlessBlank(read));

export const DateText = (about: string): PropertyDecorator => Text(`${about} Jalali, as in 1402/01/20.`, readDate);
export const TimeText = (about: string): PropertyDecorator => Text(`${about} As in 1402/01/20 10:05.`, readMoment);

export function Whole(description: string, minimum: number, maximum = Number.MAX_SAFE_INTEGER): PropertyDecorator {
  const range = maximum === Number.MAX_SAFE_INTEGER ? `from ${minimum}` : `from ${minimum} to ${maximum}`;
  function read(text: string): number {
    const value = /^\d+$/.test(tidied(text)) ? Number(tidied(text)) : NaN;
    if (value >= minimum && value <= maximum) return value;
    throw new Unreadable(`must be a whole number ${range}, not ${quoted(text)}`);
  }
  return Parameter({ description, type: 'integer', minimum, maximum }, unlessBlank(read));
}

function readChoice(choices: readonly string[], text: string): string {
  if (choices.includes(text)) return text;
  throw new Unreadable(`must be one of ${choices.join(', ')}, not ${quoted(text)}`);
}

export const Choice = (description: string, choices: readonly string[]): PropertyDecorator =>
  Parameter(
    { description, type: 'string', enum: [...choices] },
    unlessBlank((text) => readChoice(choices, text)),
  );

/** A blank flag is refused, or `?dryRun` would place an order. */
export const Flag = (description: string): PropertyDecorator =>
  Parameter({ description, type: 'boolean' }, (text) => readChoice(['true', 'false'], text) === 'true');
