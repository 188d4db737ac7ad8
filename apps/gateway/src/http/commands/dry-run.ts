import { Inject, Injectable } from '@nestjs/common';
import { askedBy, commandIn, type Event, type Forecast, type Refusal } from '@payapay/messages';
import { Enquiries } from '@payapay/operations';
import { Desk } from '../../desk/desk';
import type { Verdict } from '../../desk/rounds';
import { type Submission, TimeGoesBack } from '../../desk/submission';

/** An approved command, or a reversal. The gateway's other results are facts, which no service can refuse. */
const standsForCommand = (result: Event): boolean => result.type === 'ReversalAsked' || commandIn(result) !== undefined;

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
      if (state.clock.kind === 'simulated' && at < now) throw new TimeGoesBack(index, at, now);
      return this.desk.verdictOn(submission);
    });
    const forecasts: Forecast[] = [];
    for (const verdict of verdicts) forecasts.push(await this.forecastOf(verdict));
    return forecasts;
  }

  private async forecastOf(verdict: Verdict): Promise<Forecast> {
    if (verdict.approval !== undefined) return { accepted: true, pending: true, dryRun: true };
    const refusal = verdict.refusal ?? (await this.refusalByService(verdict));
    if (!refusal) return { accepted: true, dryRun: true };
    const { reason, rule, message } = refusal;
    return { accepted: false, reason, rule, message, dryRun: true };
  }

  private async refusalByService({ command, results }: Verdict): Promise<Refusal | undefined> {
    const request = results.findLast(standsForCommand) ?? command;
    const [asked] = askedBy(request.type) ?? [];
    return asked && this.enquiries.preview(asked, request, this.desk.now);
  }
}
