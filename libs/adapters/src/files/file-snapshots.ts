import { hash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Snapshot, SnapshotStore } from '@payapay/runtime';

type Header = Omit<Snapshot, 'state'> & { checksum: string };

const checksumOf = ({ position, version, state }: Snapshot): string =>
  hash('sha256', `${position.number} ${position.hash} ${version} ${hash('sha256', state)}`);

/** One file for each service: a line of JSON that says what it is, and then the state. */
export class FileSnapshots implements SnapshotStore {
  constructor(private readonly folder: string) {}

  async load(service: string): Promise<Snapshot | undefined> {
    try {
      const bytes = await readFile(this.fileOf(service));
      const end = bytes.indexOf('\n');
      const { position, version, checksum } = JSON.parse(bytes.toString('utf8', 0, end)) as Header;
      const snapshot = { position, version, state: bytes.subarray(end + 1) };
      return checksumOf(snapshot) === checksum ? snapshot : undefined;
    } catch {
      return undefined;
    }
  }

  async save(service: string, snapshot: Snapshot): Promise<void> {
    const { position, version, state } = snapshot;
    const header: Header = { position, version, checksum: checksumOf(snapshot) };
    const file = this.fileOf(service);
    await mkdir(this.folder, { recursive: true });
    await writeFile(`${file}.new`, [`${JSON.stringify(header)}\n`, state]);
    await rename(`${file}.new`, file);
  }

  private fileOf(service: string): string {
    return join(this.folder, `${service}.snapshot`);
  }
}
