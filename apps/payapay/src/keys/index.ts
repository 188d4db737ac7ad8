import { UsageError } from '@payapay/cli';
import { ClientSettings, type Flags, loadSettings, PlaceSettings } from '@payapay/settings';
import { insistOnMarket } from '@payapay/storage';
import { withStoppedMarket } from '../assembly/stopped-market';
import { ApiClient } from '../remote/api-client';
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
export async function withKeyring<Result>(flags: Flags, work: (keyring: Keyring) => Promise<Result>): Promise<Result> {
  const { url, data: folder } = await loadSettings(PlaceSettings, flags);
  if (flags.data === undefined && url)
    return work(keyringBehind(new ApiClient(await loadSettings(ClientSettings, flags))));
  if (!folder) throw new UsageError('Give --data DIR for a stopped market, or --url URL for a running one');
  insistOnMarket(folder);
  return withStoppedMarket(folder, (sequencer) => work(keyringAt(sequencer)), 'reach a running market with --url');
}
