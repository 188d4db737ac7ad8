import type { Snapshot, SnapshotInParts, SnapshotStore } from '@payapay/runtime';

export class MemorySnapshots implements SnapshotStore {
  private readonly latest = new Map<string, Snapshot>();

  load(service: string): Promise<Snapshot | undefined> {
    return Promise.resolve(this.latest.get(service));
  }

  save(service: string, { position, version, parts }: SnapshotInParts): Promise<void> {
    this.latest.set(service, { position, version, state: Buffer.concat([...parts]) });
    return Promise.resolve();
  }
}
