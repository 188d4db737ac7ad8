import { Problem } from '@payapay/operations';
import { BadQuery, OverBudget } from '@payapay/runtime';

/** The same bytes, without a copy, in the form that Fastify sends as it is. */
export const bufferOf = ({ buffer, byteOffset, byteLength }: Uint8Array): Buffer =>
  Buffer.from(buffer, byteOffset, byteLength);

/** The value of an answer's JSON. */
export const parsed = (bytes: Uint8Array | undefined): unknown => bytes && JSON.parse(bufferOf(bytes).toString());

/** What the asker is told of a query's error, unless that is a fault of the service. */
export function problemOfQuery(error: unknown): Problem | undefined {
  if (error instanceof BadQuery) return new Problem('malformed', error.message, error.field);
  if (error instanceof OverBudget) return new Problem('too-large', error.message);
  return error instanceof Problem ? error : undefined;
}
