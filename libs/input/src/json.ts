import { MOST_DIGITS, printable, Unreadable } from '@payapay/kernel';
import { LIMITS, Malformed, within, WrittenNumber } from '@payapay/schema';

/**
 * `JSON.parse` that loses nothing. An integer above 2^53 is a bigint, any other number that a double might round is a
 * `WrittenNumber`, and a key that comes twice is `Malformed`, as is a syntax error.
 */
export function parseJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Malformed('', `is not valid JSON: ${printable((error as Error).message)}`);
  }
  const keys = keysIfPlain(text);
  return keys !== undefined && keys === keysIn(value) ? value : parseExactly(text);
}

const code = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COLON, POINT] = [code('"'), code('\\'), code(':'), code('.')];
const [ZERO, NINE, SMALL_E, CAPITAL_E] = [code('0'), code('9'), code('e'), code('E')];
const [OPEN_OBJECT, OPEN_LIST, CLOSE_OBJECT, CLOSE_LIST] = [code('{'), code('['), code('}'), code(']')];
const SAFE_DIGITS = 15;

/** Where the string that opens at `start` ends. */
function closingQuote(json: string, start: number): number {
  let at = start + 1;
  for (let next = json.charCodeAt(at); next !== QUOTE; next = json.charCodeAt(at)) at += next === BACKSLASH ? 2 : 1;
  return at;
}

/** How many keys valid JSON spells out; nothing if it nests too deep or has a number that is not a short integer. */
function keysIfPlain(json: string): number | undefined {
  let [keys, digits, depth] = [0, 0, 0];
  for (let at = 0; at < json.length; at++) {
    const next = json.charCodeAt(at);
    if (next >= ZERO && next <= NINE) {
      if (++digits > SAFE_DIGITS) return undefined;
      continue;
    }
    if (next === QUOTE) at = closingQuote(json, at);
    else if (next === COLON) keys += 1;
    else if (next === CLOSE_OBJECT || next === CLOSE_LIST) depth -= 1;
    else if ((next === OPEN_OBJECT || next === OPEN_LIST) && ++depth > LIMITS.depth) return undefined;
    else if (digits > 0 && (next === POINT || next === SMALL_E || next === CAPITAL_E)) return undefined;
    digits = 0;
  }
  return keys;
}

function keysIn(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += keysIn(item);
  else for (const key in value) keys += 1 + keysIn((value as Record<string, unknown>)[key]);
  return keys;
}

/** Reads text that is known to be valid JSON, so commas and colons say nothing. */
function parseExactly(json: string): unknown {
  const tokens = /["{}[\]]|[\w.+-]+/g;

  function nextToken(): string {
    const { 0: token, index } = tokens.exec(json) as RegExpExecArray;
    if (token !== '"') return token;
    tokens.lastIndex = closingQuote(json, index) + 1;
    return json.slice(index, tokens.lastIndex);
  }

  function valueFrom(first: string, depth: number): unknown {
    if (first !== '{' && first !== '[') return /^[\d-]/.test(first) ? numberOf(first) : JSON.parse(first);
    if (depth === LIMITS.depth) throw new Unreadable(`is nested more than ${LIMITS.depth} deep`);
    const parts = new Map<string | number, unknown>();
    for (let token = nextToken(); token !== '}' && token !== ']'; token = nextToken()) {
      const part = first === '[' ? parts.size : (JSON.parse(token) as string);
      try {
        if (parts.has(part)) throw new Unreadable('is given twice');
        parts.set(part, valueFrom(first === '[' ? token : nextToken(), depth + 1));
      } catch (error) {
        throw within(part, error);
      }
    }
    return first === '[' ? [...parts.values()] : Object.fromEntries(parts);
  }

  return valueFrom(nextToken(), 0);
}

/** `1000.0` and `1e3` are integers too, but only below 2^53: above it, whoever wrote them so has rounded already. */
function numberOf(text: string): number | bigint | WrittenNumber {
  const [, whole = '', decimals = '', exponent = ''] = /^-?(\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(text) ?? [];
  const afterThePoint = (whole + decimals).slice(Math.max(0, whole.length + Number(exponent)));
  if (Number.isSafeInteger(Number(text)) && !/[1-9]/.test(afterThePoint)) return Number(text);
  return decimals === '' && exponent === '' && whole.length <= MOST_DIGITS ? BigInt(text) : new WrittenNumber(text);
}
