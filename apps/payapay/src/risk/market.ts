import type { Source } from '@payapay/apps/audit';
import { withLog } from '@payapay/apps/audit/source';
import { type AnswerOf, ANSWERS, type Inquiry, type OnProgress, type QuestionOf } from '@payapay/apps/risk';
import { counted, shown, UsageError } from '@payapay/cli';
import type { Client } from '@payapay/client';
import { SECOND } from '@payapay/kernel';
import { toWire, type Wire } from '@payapay/messages';
import { BadQuery } from '@payapay/runtime';
import { ClientSettings, loadSettings } from '@payapay/settings';
import { ApiClient } from '../remote/api-client';
import { type ShowProgress, withProgress } from './progress';

/** A running market, or a log. */
export type MarketFlags = Source & { url?: string };

/** A question that the market cannot take is the user's to put right. */
export function asUsage(error: unknown): never {
  throw error instanceof BadQuery ? new UsageError(error.message) : error;
}

async function askLive<Answer>(
  url: string,
  request: (client: Client) => Promise<Answer>,
  show: ShowProgress,
): Promise<Answer> {
  const client = new ApiClient(await loadSettings(ClientSettings, { url }));
  const start = performance.now();
  const seconds = (): number => Math.round((performance.now() - start) / SECOND);
  const timer = setInterval(
    () => show(() => `The market has worked on it for ${counted(seconds(), 'second')}`),
    SECOND,
  );
  return client.call(request).finally(() => clearInterval(timer));
}

/** Answers a question from a log here, or else makes the same request of a running market. */
export const ask = <Name extends Inquiry>(
  { url, ...source }: MarketFlags,
  name: Name,
  question: QuestionOf<Name>,
  request: (client: Client) => Promise<unknown>,
): Promise<Wire<AnswerOf<Name>>> =>
  withProgress(async (show) => {
    if (url !== undefined) return (await askLive(url, request, show)) as Wire<AnswerOf<Name>>;
    const onProgress: OnProgress = (done, accounts) =>
      show(() =>
        accounts === undefined
          ? `Read ${counted(done, 'entry', 'entries')} of the log`
          : `Stressed ${shown(done)} of ${counted(accounts, 'account')}`,
      );
    return toWire(await withLog(source, (log) => ANSWERS[name]({ log, onProgress }, question)).catch(asUsage));
  });
