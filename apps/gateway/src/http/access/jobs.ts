import { Inject, Injectable } from '@nestjs/common';
import { known } from '@payapay/kernel';
import { bufferOf, type Job, ReaderThreads } from '@payapay/queries';
import type { Meter } from './meter';

/** Has a reader thread make the body of a reply, as part of a caller's read. */
@Injectable()
export class Jobs {
  constructor(@Inject(ReaderThreads) private readonly threads: ReaderThreads) {}

  async run<Input>(job: Job<Input>, meter: Meter): Promise<Buffer> {
    const { bytes, spent } = await this.threads.run(job, meter.budget);
    meter.charge(spent);
    return bufferOf(known(bytes, "a job's text"));
  }
}
