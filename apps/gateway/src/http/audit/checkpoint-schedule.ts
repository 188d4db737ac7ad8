import type { CheckpointResult } from '@payapay/audit';
import type { JalaliDate } from '@payapay/kernel';
import type { Logger } from '@payapay/operations';

export type MakeCheckpoints = (lastDayEnd: JalaliDate) => Promise<CheckpointResult>;

/** Has the checkpoints brought up to each day end, once. After a failure the next day end tries again. */
export class CheckpointSchedule {
  private seen?: JalaliDate;
  private tried?: JalaliDate;
  private busy = false;

  constructor(
    private readonly make: MakeCheckpoints,
    private readonly logger: Pick<Logger, 'info' | 'warn'>,
  ) {}

  /** It goes by the day end that the call before this saw, so that the services have finished their own work on that. */
  async runIfDue(lastDayEnd: JalaliDate | undefined): Promise<void> {
    const date = this.seen;
    this.seen = lastDayEnd;
    if (this.busy || date === undefined || date === this.tried) return;
    [this.busy, this.tried] = [true, date];
    const { failure } = await this.make(date);
    this.busy = false;
    if (failure === undefined) this.logger.info({ date }, "The audit's checkpoints are up to date");
    else this.logger.warn({ date, error: failure }, "The audit's checkpoint was not made, so explanations read more");
  }
}
