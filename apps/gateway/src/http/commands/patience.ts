import { SECOND } from '@payapay/kernel';
import type { Host } from '@payapay/runtime';
import { OutcomeUnknown } from '../../sequencer/submission';
import { API_LIMITS } from '../limits';

/** Waits for replies, but neither for ever nor for a log that takes no entries. The commands go on meanwhile. */
export function patiently<Replies>(host: Host, replies: Promise<Replies>): Promise<Replies> {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      waited += SECOND;
      if (!host.stalledBy && waited < API_LIMITS.timeToReply) return;
      clearInterval(timer);
      const stalled = host.stalledBy && `the log takes no entries at the moment (${host.stalledBy.message})`;
      reject(new OutcomeUnknown(stalled ?? `no answer came within ${waited / SECOND} seconds`));
    }, SECOND);
    replies.then(
      (answer) => {
        clearInterval(timer);
        resolve(answer);
      },
      (error: Error) => {
        clearInterval(timer);
        reject(error);
      },
    );
  });
}
