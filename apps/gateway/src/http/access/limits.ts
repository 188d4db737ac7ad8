import { SECOND } from '@payapay/kernel';
import { MOST_COMMANDS } from '@payapay/routes';

/** The API's fixed limits. Those on a command's fields are `LIMITS`, and that on a body is `BODY_LIMIT`. */
export const API_LIMITS = {
  commandsInARequest: MOST_COMMANDS,
  /** Characters. */
  idempotencyKey: 128,
  /** One sender's large bodies that may wait to be read. */
  unreadBodies: 64,
  streamsOfAKey: 64,
  streamsOfABroker: 256,
  /** Milliseconds that a stream's reader has to take what it was last sent, before it is cut off. */
  timeToDrain: 10 * SECOND,
  bookDepth: 1000,
  /** Milliseconds, after which a caller is told to repeat its request. */
  timeToReply: 30 * SECOND,
} as const;
