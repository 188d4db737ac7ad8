// The process that the gateway starts after a day end, to bring the checkpoints up to it. It answers, and ends.
import type { CheckpointJob } from '@payapay/audit';
import { collectGarbageSooner } from '@payapay/cli';
import { makeCheckpoints } from './commands/checkpoints';

// It holds a whole market beside the served one, and nobody waits for it.
collectGarbageSooner();

process.once('disconnect', () => process.exit());
process.once('message', (job: CheckpointJob) => void makeCheckpoints(job).then((result) => process.send?.(result)));
