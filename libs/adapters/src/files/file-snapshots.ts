import { createHash, hash } from 'node:crypto';
import { mkdir, open, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Snapshot, SnapshotInParts, SnapshotStore } from '@payapay/runtime';

type Header = Omit<Snapshot, 'state'> & { checksum: string };

const checksumOf = ({ position, version }: Omit<Snapshot, 'state'>, hashOfState: string): string =>
  hash('sha256', `${position.number} ${position.hash} ${version} ${hashOfState}`);

/** It has the same length whatever the state. */
function firstLine({ position, version }: SnapshotInParts, hashOfState: string): string {
  const header: Header = { position, version, checksum: checksumOf({ position, version }, hashOfState) };
  return `${JSON.stringify(header)}\n`;
}

/** One file for each service: a line of JSON that says what it is, and then the state. */
export class FileSnapshots implements SnapshotStore {
  constructor(private readonly folder: string) {}

  async load(service: string): Promise<Snapshot | undefined> {
    try {
      const bytes = await readFile(this.fileOf(service));
      const end = bytes.indexOf('\n');
      const { position, version, checksum } = JSON.parse(bytes.toString('utf8', 0, end)) as Header;
      const snapshot = { position, version, state: bytes.subarray(end + 1) };
      return checksumOf(snapshot, hash('sha256', snapshot.state)) === checksum ? snapshot : undefined;
    } catch {
      return undefined;
    }
  }

  async save(service: string, snapshot: SnapshotInParts): Promise<void> {
    const [file, state] = [this.fileOf(service), createHash('sha256')];
    await mkdir(this.folder, { recursive: true });
    const draft = await open(`${file}.new`, 'w');
    try {
      await draft.appendFile(firstLine(snapshot, ''));
      for (const part of snapshot.parts) {
        state.update(part);
        await draft.appendFile(part);
      }
      await draft.write(firstLine(snapshot, state.digest('hex')), 0);
    } finally {
      await draft.close();
    }
    await rename(`${file}.new`, file);
  }

  private fileOf(service: string): string {
    return join(this.folder, `${service}.snapshot`);
  }
}
