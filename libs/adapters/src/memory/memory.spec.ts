import { busContract } from '@payapay/testing/contracts/bus.contract';
import { eventLogContract } from '@payapay/testing/contracts/event-log.contract';
import { keyIndexContract, snapshotStoreContract } from '@payapay/testing/contracts/stores.contract';
import { MemoryBus, MemoryIndex, MemoryLog, MemorySnapshots } from '.';

describe('MemoryLog', () =>
  eventLogContract(() => {
    const { entries } = new MemoryLog();
    return () => new MemoryLog(entries);
  }));
describe('MemoryBus', () => busContract(() => new MemoryBus()));
describe('MemorySnapshots', () => snapshotStoreContract(() => new MemorySnapshots()));
describe('MemoryIndex', () => keyIndexContract(() => new MemoryIndex()));
