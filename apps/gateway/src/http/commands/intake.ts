import { setTimeout as sleep } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import { ensure } from '@payapay/kernel';
import type { Caller } from '@payapay/messages';
import { Turns } from '@payapay/queries';
import { Sequencer } from '../../sequencer/sequencer';
import { senderOf } from '../../sequencer/shares';
import { Busy } from '../../sequencer/submission';
import { API_LIMITS } from '../access/limits';

/** A body of fewer bytes, some 30 orders, is read at once. */
const LARGE_BODY = 4096;
/** The pause after a large body, in times as long as it took to read. A sender so has a twentieth of the thread. */
const PAUSE = 19;

/**
 * Bodies are read on the thread that decides, and before the queue can turn them away. So while another broker is
 * sending, each sender's large bodies are read one at a time, with pauses.
 */
@Injectable()
export class Intake {
  private readonly senders = new Map<string, { turns: Turns; pausedTo: number }>();

  constructor(@Inject(Sequencer) private readonly sequencer: Sequencer) {}

  mustWait(caller: Caller, body: Buffer | undefined): boolean {
    return body !== undefined && body.length >= LARGE_BODY && this.sequencer.hasCompany(caller);
  }

  inTurn<Read>(caller: Caller, read: () => Read): Promise<Read> {
    const sender = ensure(this.senders, senderOf(caller), () => ({ turns: new Turns(1), pausedTo: 0 }));
    const most = API_LIMITS.unreadBodies;
    if (sender.turns.open >= most) throw new Busy(`${most} of your large requests are waiting, and no more may`);
    return sender.turns.take(async () => {
      const pause = sender.pausedTo - performance.now();
      if (pause > 0) await sleep(pause);
      const start = performance.now();
      try {
        return read();
      } finally {
        const end = performance.now();
        sender.pausedTo = end + PAUSE * (end - start);
      }
    });
  }
}
