import { acceptance, forecastAcceptance, forecastRefusal, refusalReply } from '@payapay/api';
import { PROBLEMS } from '@payapay/operations';
import {
  about,
  allOptional,
  flag,
  integer,
  named,
  object,
  oneOf,
  optional,
  type Schema,
  string,
  type ValueOf,
} from '@payapay/schema';
import type { TUnsafe } from '@sinclair/typebox';

export const IN_PERSIAN = { messageFa: about(string, 'The `message` in Persian.') };

const refusal = object({ ...refusalReply.properties, ...IN_PERSIAN });
const dryRefusal = object({ ...forecastRefusal.properties, ...IN_PERSIAN });

/** The answer to a command. A refusal is one too, with status 200. */
export type Reply = ValueOf<typeof acceptance> | ValueOf<typeof refusal>;

/** The answer to a command under `?dryRun=true`. */
export type DryRunReply = ValueOf<typeof forecastAcceptance> | ValueOf<typeof dryRefusal>;

/** Release 1 published one object for every form of reply, and no published schema may narrow. */
const anyReply = named(
  'Reply',
  object({
    ...allOptional({
      ...acceptance.properties,
      ...refusal.properties,
      ...forecastAcceptance.properties,
      ...dryRefusal.properties,
    }),
    accepted: flag,
  }),
);

/** The schema of replies, for a route that gives these forms of them. */
export const reply = <Forms>(): TUnsafe<Forms> => anyReply as Schema as TUnsafe<Forms>;

/** The body of every error. */
export const problem = named(
  'Problem',
  about(
    object({
      type: oneOf<`urn:payapay:problem:${string}`>(
        ...Object.keys(PROBLEMS).map((kind) => `urn:payapay:problem:${kind}` as const),
      ),
      title: string,
      status: integer,
      detail: string,
      field: optional(string, 'The path to what is wrong: a field of the body, a parameter or a header.'),
      keptTo: optional(integer, "With `position-lost`: the `seq` of the feed's last message that a restore kept."),
    }),
    'RFC 9457.',
  ),
);
export type Problem = ValueOf<typeof problem>;
