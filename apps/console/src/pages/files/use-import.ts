import { useEffect, useRef, useState } from 'react';
import type { Verdict } from '../../api/answers';
import { request, TIME_TO_ANSWER, type Trouble, troubleOf } from '../../api/client';
import { bodyOf, type Plan, type Row, withVerdicts } from './plan';

export interface Progress {
  plan: Plan;
  /** The rows of each request that has been answered. */
  answered: Row[][];
  /** Why the next request has not. */
  trouble?: Trouble;
}

export interface Import {
  progress?: Progress;
  /** Sends a plan's requests in order, or the rest of them. Their keys come from the file, so none acts twice. */
  send: (plan: Plan) => Promise<void>;
}

/** It stops once its component has gone, since nobody would see the answers. */
export function useImport(onFinished: () => void): Import {
  const [[progress, setProgress], busy] = [useState<Progress>(), useRef(false)];
  const shown = useRef(false);
  useEffect(() => {
    shown.current = true;
    return () => void (shown.current = false);
  }, []);

  async function send(plan: Plan): Promise<void> {
    if (busy.current || !shown.current) return;
    busy.current = true;
    let answered = progress?.answered ?? [];
    try {
      setProgress({ plan, answered });
      for (const each of plan.requests.slice(answered.length)) {
        const parameters = { header: { 'Idempotency-Key': each.key }, query: { together: plan.together } };
        const replies = await request(
          (client) => client.post('/v1/commands', bodyOf(each), parameters),
          AbortSignal.timeout(TIME_TO_ANSWER.large),
        );
        if (!shown.current) return;
        answered = [...answered, withVerdicts(each, replies as Verdict[])];
        setProgress({ plan, answered });
      }
      onFinished();
    } catch (error) {
      setProgress({ plan, answered, trouble: troubleOf(error) });
    } finally {
      busy.current = false;
    }
  }
  return { progress, send };
}
