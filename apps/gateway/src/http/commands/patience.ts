import { SECOND } from '@payapay/kernel';
import type { Host } from '@payapay/runtime';
import { OutcomeUnknown } from '../../sequencer/submission';
import { API_LIMITS } from '../access/limits';

/** A stall that ends sooner than this costs a request only time. */
const LONGEST_STALL = SECOND;

/** Waits for replies, but neither for ever nor for a log that takes no entries. The commands go on meanwhile. */
export async function patiently<Replies>(host: Host, replies: Promise<Replies>): Promise<Replies> {
  let giveUp: (why: string) => void;
  const givenUp = new Promise<never>((_resolve, reject) => (giveUp = (why) => reject(new OutcomeUnknown(why))));
  const { timeToReply } = API_LIMITS;
  const deadline = setTimeout(() => giveUp(`no answer came within ${timeToReply / SECOND} seconds`), timeToReply);
  let stall: NodeJS.Timeout | undefined;
  const unsubscribe = host.status.subscribe((status) => {
    if (status.state === 'stalled') {
      stall ??= setTimeout(
        () => giveUp(`the log takes no entries at the moment (${status.cause.message})`),
        LONGEST_STALL,
      );
    } else {
      clearTimeout(stall);
      stall = undefined;
    }
  });
  try {
    return await Promise.race([replies, givenUp]);
  } finally {
    unsubscribe();
    clearTimeout(deadline);
    clearTimeout(stall);
  }
}
