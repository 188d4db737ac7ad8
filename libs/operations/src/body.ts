import { isUtf8 } from 'node:buffer';
import { Problem } from './problem';

/** The most bytes of a request's body. */
export const BODY_LIMIT = 1024 * 1024;

const BYTE_ORDER_MARK = 0xfeff;

/** A body reaches its route as bytes, so that nothing is parsed before the key is checked. */
export function textOf(body: Buffer | undefined): string {
  if (!body?.length) throw new Problem('malformed', 'The body is empty; it must be JSON');
  if (!isUtf8(body)) throw new Problem('malformed', 'The body is not UTF-8');
  const text = body.toString();
  return text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
}
