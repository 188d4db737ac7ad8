import type { IsDistinct } from '@payapay/kernel';
import { object, type Paths, pathsTo } from '@payapay/schema';
import { DECLARATIONS, type Event } from './catalogue';

/** A value as it is in JSON: each bigint is a digit string, and each id or date a plain one. */
export type Wire<T> = T extends bigint
  ? string
  : IsDistinct<T> extends true
    ? string
    : T extends object
      ? { [Key in keyof T]: Wire<T[Key]> }
      : T;

type Fields = Record<string, unknown>;

const [SPACE, QUOTE, BACKSLASH, FIRST_SURROGATE] = [0x20, 0x22, 0x5c, 0xd800];

function needsEscaping(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code === QUOTE || code === BACKSLASH || code >= FIRST_SURROGATE) return true;
  }
  return false;
}

/**
 * JSON in which bigints are digit strings, for plain objects whose keys are field names. It is written by hand
 * because every event passes through it, and `JSON.stringify` with a replacer takes several times as long.
 */
export function toJson(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return needsEscaping(value) ? JSON.stringify(value) : `"${value}"`;
    case 'bigint':
      return `"${value}"`;
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? `[${value.map(toJson).join(',')}]` : objectToJson(value as Fields);
    default:
      return JSON.stringify(value) ?? 'null';
  }
}

/** What comes before a field's value, by whether that is quoted, and by what the object has so far. */
type Leads = Record<'bare' | 'quoted', [nothing: string, bare: string, openQuote: string]>;
const leads = new Map<string, Leads>();

function learnLeads(key: string): Leads {
  const before = (quote: string): Leads['bare'] => [`{"${key}":${quote}`, `,"${key}":${quote}`, `","${key}":${quote}`];
  // Through JSON, so that each is one flat string and not a tree of its pieces.
  const learnt = JSON.parse(JSON.stringify({ bare: before(''), quoted: before('"') })) as Leads;
  leads.set(key, learnt);
  return learnt;
}

/** Its cost is that of its pieces, so all that stands between two values is one piece. */
function objectToJson(fields: Fields): string {
  let json = '';
  let soFar: 0 | 1 | 2 = 0;
  for (const key in fields) {
    const value = fields[key];
    if (value === undefined) continue;
    const { bare, quoted } = leads.get(key) ?? learnLeads(key);
    if (typeof value === 'bigint' || (typeof value === 'string' && !needsEscaping(value))) {
      json = json + quoted[soFar] + value;
      soFar = 2;
    } else {
      json = json + bare[soFar] + toJson(value);
      soFar = 1;
    }
  }
  return json + (soFar === 2 ? '"}' : soFar === 1 ? '}' : '{}');
}

/** A copy in which bigints are digit strings. */
export const toWire = <T>(value: T): Wire<T> => JSON.parse(toJson(value)) as Wire<T>;

type Revive = (parsed: unknown) => unknown;

/** Follows the paths once, so that reviving an event has nothing left to look up. */
function reviverOf(paths: Paths<'bigint' | 'command'>): Revive {
  const one = paths.fields
    ? fieldsReviver(paths.fields)
    : ((paths.found === 'bigint' ? BigInt : reviveEvent) as Revive);
  const oneOrMany: Revive = (parsed) => (Array.isArray(parsed) ? parsed.map(oneOrMany) : one(parsed));
  return oneOrMany;
}

function fieldsReviver(paths: [string, Paths<'bigint' | 'command'>][]): Revive {
  const parts = paths.map(([key, within]) => ({ key, revive: reviverOf(within) }));
  return (parsed) => {
    const fields = parsed as Fields;
    for (const { key, revive } of parts) {
      const value = fields[key];
      if (value !== undefined) fields[key] = revive(value);
    }
    return fields;
  };
}

const revivers = new Map(
  Object.entries(DECLARATIONS).map(([type, { fields }]) => {
    const paths = pathsTo(object(fields), ({ revivedAs }) => revivedAs);
    return [type, paths && reviverOf(paths)];
  }),
);

/** Turns a parsed event's amounts back into bigints, in place. */
export function reviveEvent(parsed: Wire<Event>): Event {
  return (revivers.get(parsed.type)?.(parsed) ?? parsed) as Event;
}
