// The process that the gateway starts after a day end, to bring the checkpoints up to it. It answers, and ends.
import { setFlagsFromString } from 'node:v8';
import type { CheckpointJob } from '@payapay/audit';
import { makeCheckpoints } from './commands/checkpoints';

// It holds a whole market beside the served one, and nobody waits for it, so it trades time for memory.
setFlagsFromString('--heap-growing-percent=30');

process.once('disconnect', () => process.exit());
process.once('message', (job: CheckpointJob) => void makeCheckpoints(job).then((result) => process.send?.(result)));
