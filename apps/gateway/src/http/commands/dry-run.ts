import { Inject, Injectable } from '@nestjs/common';
import { timestampOf } from '@payapay/kernel';
import { askedBy, type Refusal } from '@payapay/messages';
import { Enquiries } from '@payapay/operations';
import { Desk } from '../../desk/desk';
import type { Verdict } from '../../desk/rounds';
import { type Submission, TimeGoesBack } from '../../desk/submission';

export type Forecast = { dryRun: true } & ({ accepted: true } | ({ accepted: false } & Refusal));

/** Says whether commands would be accepted. Each is judged alone, by the market as it stands; nothing changes. */
@Injectable()
export class DryRun {
  constructor(
    @Inject(Desk) private readonly desk: Desk,
    @Inject(Enquiries) private readonly enquiries: Enquiries,
  ) {}

  async forecast(submissions: readonly Submission[]): Promise<Forecast[]> {
    const { now, state } = this.desk;
    const verdicts = submissions.map((submission, index) => {
      const { at = now } = submission;
      if (state.clock.kind === 'simulated' && at < now) {
        throw new TimeGoesBack(index, `${timestampOf(at)} is before the clock's ${timestampOf(now)}`);
      }
      return this.desk.verdictOn(submission);
    });
    const forecasts: Forecast[] = [];
    for (const verdict of verdicts) {
      const refusal = await this.refusalOf(verdict);
      const grounds = refusal && { reason: refusal.reason, rule: refusal.rule, message: refusal.message };
      forecasts.push(grounds ? { accepted: false, ...grounds, dryRun: true } : { accepted: true, dryRun: true });
    }
    return forecasts;
  }

  private async refusalOf({ command, refusal }: Verdict): Promise<Refusal | undefined> {
    const [asked] = askedBy(command.type) ?? [];
    return refusal ?? (asked && (await this.enquiries.preview(asked, command, this.desk.now)));
  }
}
