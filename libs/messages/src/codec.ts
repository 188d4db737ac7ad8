import { AMOUNT_SHAPES, type Shape } from './amounts';
import type { Event } from './events';

/** A value as it is in JSON: each bigint is a digit string. */
export type Wire<T> = T extends bigint ? string : T extends object ? { [Key in keyof T]: Wire<T[Key]> } : T;

type Fields = Record<string, unknown>;

const NEEDS_ESCAPING = /[^\x20\x21\x23-\x5b\x5d-\ud7ff]/;

/**
 * JSON in which bigints are digit strings, for plain objects whose keys are field names. It is written by hand
 * because every event passes through it, and `JSON.stringify` with a replacer takes several times as long.
 */
export function toJson(value: unknown): string {
  switch (typeof value) {
    case 'string':
      return NEEDS_ESCAPING.test(value) ? JSON.stringify(value) : `"${value}"`;
    case 'bigint':
      return `"${value}"`;
    case 'object':
      if (value === null) return 'null';
      return Array.isArray(value) ? `[${value.map(toJson).join(',')}]` : objectToJson(value as Fields);
    default:
      return JSON.stringify(value) ?? 'null';
  }
}

function objectToJson(fields: Fields): string {
  let json = '';
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) json += `${json === '' ? '{"' : ',"'}${key}":${toJson(value)}`;
  }
  return json === '' ? '{}' : `${json}}`;
}

/** A copy in which bigints are digit strings. */
export const toWire = <T>(value: T): Wire<T> => JSON.parse(toJson(value)) as Wire<T>;

function revive(value: unknown, shape: Shape): unknown {
  if (typeof shape === 'string') return BigInt(value as string);
  if (Array.isArray(value)) return value.map((item) => revive(item, shape));
  const fields = value as Fields;
  for (const key in shape) if (fields[key] !== undefined) fields[key] = revive(fields[key], shape[key] as Shape);
  return fields;
}

const shapes = new Map<string, Shape>(Object.entries(AMOUNT_SHAPES));

/** Turns a parsed event's amounts back into bigints, in place. */
export function reviveEvent(parsed: Wire<Event>): Event {
  if (parsed.type === 'CommandRefused' || parsed.type === 'ApprovalAsked') reviveEvent(parsed.command);
  const shape = shapes.get(parsed.type);
  return (shape ? revive(parsed, shape) : parsed) as Event;
}
