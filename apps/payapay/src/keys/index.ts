import { UsageError } from '@payapay/cli';
import { type Flags, Settings } from '@payapay/settings';
import { insistOnMarket } from '@payapay/storage';
import { ApiClient } from '../api-client';
import { withStoppedMarket } from '../assembly/stopped-market';
import { OPERATOR } from '../run/submissions';
import { issueKey, type Keyring, keyringAt, keyringBehind } from './keyring';

export * from './keyring';

/** Makes an empty market, and gives its first key. */
export const initMarket = (folder: string): Promise<string> =>
  withStoppedMarket(folder, (sequencer, entries) => {
    if (entries === 0) return issueKey(keyringAt(sequencer), OPERATOR);
    throw new UsageError(`${folder} already holds a market; for another key, use: payapay key issue`);
  });

/** A flag decides where the market is. Of the two variables, that of a running market comes first. */
export function withKeyring<Result>(flags: Flags, work: (keyring: Keyring) => Promise<Result>): Promise<Result> {
  const settings = new Settings(flags);
  if (flags.data === undefined && settings.text('URL')) return work(keyringBehind(new ApiClient(settings)));
  const folder = settings.text('DATA');
  if (!folder) throw new UsageError('Give --data DIR for a stopped market, or --url URL for a running one');
  insistOnMarket(folder);
  return withStoppedMarket(folder, (sequencer) => work(keyringAt(sequencer)), 'reach a running market with --url');
}
