import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { type Moment, quoted, readDate, readMoment, shortened, tidied, Unreadable } from '@payapay/kernel';
import { Problem } from '@payapay/operations';
import type { JsonSchema } from '@payapay/schema';

/** How one parameter of a query string is read and described. `read` throws `Unreadable`. */
export interface Parameter<Value = unknown> {
  about: string;
  schema: JsonSchema;
  required?: boolean;
  read(text: string): Value;
}
export type QueryParameters = Record<string, Parameter>;

const written = <Value>(about: string, read: (text: string) => Value): Parameter<Value> => ({
  about,
  schema: { type: 'string' },
  read,
});

export const text = (about: string): Parameter<string> => written(about, (given) => given);
export const date = (about: string): Parameter<string> => written(`${about} Jalali, as in 1402/01/20.`, readDate);
export const moment = (about: string): Parameter<Moment> => written(`${about} As in 1402/01/20 10:05.`, readMoment);
export const required = <Value>(parameter: Parameter<Value>): Parameter<Value> => ({ ...parameter, required: true });

export const whole = (about: string, minimum: number, maximum = Number.MAX_SAFE_INTEGER): Parameter<number> => ({
  about,
  schema: { type: 'integer', minimum, maximum },
  read(given) {
    const value = /^\d+$/.test(tidied(given)) ? Number(tidied(given)) : NaN;
    if (value >= minimum && value <= maximum) return value;
    const range = maximum === Number.MAX_SAFE_INTEGER ? `from ${minimum}` : `from ${minimum} to ${maximum}`;
    throw new Unreadable(`must be a whole number ${range}, not ${quoted(given)}`);
  },
});

export const choice = <Value extends string>(about: string, values: readonly Value[]): Parameter<Value> => ({
  about,
  schema: { type: 'string', enum: [...values] },
  read(given) {
    if (values.includes(given as Value)) return given as Value;
    throw new Unreadable(`must be one of ${values.join(', ')}, not ${quoted(given)}`);
  },
});

export const flag = (about: string): Parameter<boolean> => ({
  about,
  schema: { type: 'boolean' },
  read: (given) => choice(about, ['true', 'false']).read(given) === 'true',
});

const limit = whole('The most items of a page.', 1, LARGEST_PAGE_SIZE);

export const PAGING = {
  cursor: written('The `next` of the page before.', (given) => {
    if (/^\d{1,15}$/.test(given)) return given;
    throw new Unreadable(`must be the next of the page before, not ${quoted(given)}`);
  }),
  limit,
};
export const DATES = { from: date('The first date.'), to: date('The last date.') };
export const SCOPE = { broker: text("Only this broker's. A broker's key sees only its own.") };
export const FEED = { after: whole('The last `seq` that the reader has.', 0), limit };

export function readParameter<Value>(name: string, parameter: Parameter<Value>, given: unknown): Value {
  try {
    if (typeof given !== 'string') throw new Unreadable('is given twice');
    return parameter.read(given);
  } catch (error) {
    throw error instanceof Unreadable ? new Problem('malformed', `${name} ${error.message}`, name) : error;
  }
}

/** An unknown parameter is refused, or `?dryrun=true` would place an order. A blank one is absent, unless a flag. */
export function readParameters(parameters: QueryParameters, query: Record<string, unknown>): Record<string, unknown> {
  const values: Record<string, unknown> = {};
  for (const name in query) {
    const parameter = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    if (!parameter) {
      const [field, known] = [shortened(name), Object.keys(parameters).join(', ') || 'none'];
      throw new Problem('malformed', `${field} is not a parameter of this route, which takes ${known}`, field);
    }
    if (query[name] !== '' || parameter.schema.type === 'boolean')
      values[name] = readParameter(name, parameter, query[name]);
  }
  for (const name in parameters) {
    if (parameters[name]?.required && !(name in values)) throw new Problem('malformed', `${name} is missing`, name);
  }
  return values;
}
