import { untilStopped } from '@payapay/launch';
import {
  BackupSettings,
  dataFolder,
  type Flags,
  FolderSettings,
  GatewaySettings,
  loadSettings,
  ProcessSettings,
} from '@payapay/settings';
import { serveMarket } from './serve-market';

/** `payapay serve`, until it is stopped. */
export async function serveFolder(flags: Flags): Promise<void> {
  const folder = dataFolder(await loadSettings(FolderSettings, flags));
  const settings = {
    ...(await loadSettings(ProcessSettings, flags)),
    ...(await loadSettings(GatewaySettings, flags)),
    ...(await loadSettings(BackupSettings)),
  };
  await untilStopped(
    () => serveMarket(folder, settings),
    ({ address }) => console.log(`Listening on ${address}`),
  );
}
