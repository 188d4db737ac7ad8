import { Inject, Injectable } from '@nestjs/common';
import type { Forecast } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import { askedBy, commandIn, type Event, type Refusal } from '@payapay/messages';
import { QueryBus } from '@payapay/queries';
import { Sequencer } from '../../sequencer/sequencer';
import type { Verdict } from '../../sequencer/rounds';
import { type Submission, TimeGoesBack } from '../../sequencer/submission';

/** An approved command, or a reversal. The gateway's other results are facts, which no service can refuse. */
const standsForCommand = (result: Event): boolean => result.type === 'ReversalAsked' || commandIn(result) !== undefined;

/**
 * Says whether commands would be accepted. Each is judged alone, by the market as it stands; nothing changes. Nothing
 * is logged either, so a broker's are judged as if no other broker had an account (H7).
 */
@Injectable()
export class DryRun {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
  ) {}

  async forecast(submissions: readonly Submission[]): Promise<Forecast[]> {
    const { now, state } = this.sequencer;
    const verdicts = submissions.map((submission, index) => {
      const { at = now } = submission;
      if (state.clock.kind === 'simulated' && at < now) throw new TimeGoesBack(index, at, now);
      return this.sequencer.verdictOn(submission);
    });
    const forecasts: Forecast[] = [];
    for (const verdict of verdicts) forecasts.push(await this.forecastOf(verdict, submissions[0]?.caller.broker));
    return forecasts;
  }

  private async forecastOf(verdict: Verdict, broker?: BrokerId): Promise<Forecast> {
    if (verdict.approval !== undefined) return { accepted: true, pending: true, dryRun: true };
    const refusal = verdict.refusal ?? (await this.refusalByService(verdict, broker));
    if (!refusal) return { accepted: true, dryRun: true };
    const { reason, rule, message } = refusal;
    return { accepted: false, reason, rule, message, dryRun: true };
  }

  private async refusalByService({ command, results }: Verdict, broker?: BrokerId): Promise<Refusal | undefined> {
    const request = results.findLast(standsForCommand) ?? command;
    const [asked] = askedBy(request.type) ?? [];
    return asked && this.queries.preview(asked, request, this.sequencer.now, broker);
  }
}
