import type { Snapshot, SnapshotStore } from '@payapay/runtime';

export class MemorySnapshots implements SnapshotStore {
  private readonly latest = new Map<string, Snapshot>();

  load(service: string): Promise<Snapshot | undefined> {
    return Promise.resolve(this.latest.get(service));
  }

  save(service: string, snapshot: Snapshot): Promise<void> {
    this.latest.set(service, snapshot);
    return Promise.resolve();
  }
}
