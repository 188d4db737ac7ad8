import { join } from 'node:path';
import { SqliteIndex } from '@payapay/adapters/sqlite';
import { restoreMarkAt } from '@payapay/adapters/stores';
import { runMain, type ServiceDefinition } from '@payapay/cluster';
import { SECOND } from '@payapay/kernel';
import { hashOfKey } from '@payapay/operations';
import {
  addressesOf,
  BackupSettings,
  backupsOf,
  GatewaySettings,
  loadSettings,
  PeerSettings,
  SecretSettings,
} from '@payapay/settings';
import { GatewayModule } from './gateway.module';
import { addPages, apiModules, openSequencer } from './http';

/** A round here takes its time in passing between the services, and hardly longer for holding more commands. */
const SHARE = 256;

export const service: ServiceDefinition = {
  name: 'gateway',
  async part({ flags, files, market, store }) {
    const { clock, held, operatorKey, graceSeconds, queueLimit, rateLimit, readLimit, checkpoints } =
      await loadSettings(GatewaySettings, flags);
    const addresses = addressesOf(await loadSettings(PeerSettings));
    const { secret } = await loadSettings(SecretSettings);
    const backups = backupsOf(await loadSettings(BackupSettings));
    const index = new SqliteIndex(files.index);
    let mark: number | undefined;
    return {
      imports: [
        GatewayModule.register({
          index,
          grace: graceSeconds * SECOND,
          queueLimit,
          share: SHARE,
          held,
          restoreMark: () => mark,
          firstKey: operatorKey && hashOfKey(operatorKey),
        }),
        ...apiModules(
          { rateLimit, readLimit, operatorKey, checkpoints, peers: { addresses, secret } },
          { ...store, market, snapshots: join(files.snapshots, 'readers') },
          backups,
        ),
      ],
      prepare: addPages,
      awaitPorts: async () => void (mark = await restoreMarkAt(store, market)),
      begin: (server) => openSequencer(server, clock),
      close: () => index.close(),
    };
  },
};

if (require.main === module) runMain(service);
