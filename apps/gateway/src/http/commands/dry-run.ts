import { setImmediate } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import type { Forecast } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import { askedBy, type Caller, commandIn, type Event, type Refusal, type Warning } from '@payapay/messages';
import { parsed, QueryBus } from '@payapay/queries';
import { OverBudget } from '@payapay/runtime';
import { Sequencer } from '../../sequencer/sequencer';
import type { Verdict } from '../../sequencer/rounds';
import { type Submission, TimeGoesBack } from '../../sequencer/submission';
import type { Meter } from '../access/meter';
import { ReadLimiter } from '../access/read-limiter';

/** An approved command, or a reversal. The gateway's other results are facts, which no service can refuse. */
const standsForCommand = (result: Event): boolean => result.type === 'ReversalAsked' || commandIn(result) !== undefined;

function warningsIn({ results }: Verdict): Warning[] | undefined {
  const warnings = results.filter((result) => result.type === 'Warned').map(({ kind, message }) => ({ kind, message }));
  return warnings.length > 0 ? warnings : undefined;
}

/**
 * Says whether commands would be accepted. Each is judged alone, by the market as it stands; nothing changes. Nothing
 * is logged either, so a broker's are judged as if no other broker had an account (H7).
 */
@Injectable()
export class DryRun {
  constructor(
    @Inject(Sequencer) private readonly sequencer: Sequencer,
    @Inject(QueryBus) private readonly queries: QueryBus,
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
  ) {}

  /** It needs the deciding state, so it gives way to other requests after each command of an array. */
  async forecast(caller: Caller, submissions: readonly Submission[]): Promise<Forecast[]> {
    const { now, state } = this.sequencer;
    submissions.forEach(({ at = now }, index) => {
      if (state.clock.kind === 'simulated' && at < now) throw new TimeGoesBack(index, at, now);
    });
    return this.limiter.run(caller, submissions.length > 1 ? 'large' : 'small', async (meter) => {
      const forecasts: Forecast[] = [];
      for (const submission of submissions) {
        if (meter.spent > meter.budget) throw new OverBudget(meter.budget);
        if (forecasts.length > 0) await setImmediate();
        const verdict = meter.timed(() => this.sequencer.verdictOn(submission));
        forecasts.push(await this.forecastOf(verdict, meter, caller.broker));
      }
      return forecasts;
    });
  }

  private async forecastOf(verdict: Verdict, meter: Meter, broker?: BrokerId): Promise<Forecast> {
    const warnings = warningsIn(verdict);
    if (verdict.approval !== undefined) return { accepted: true, pending: true, warnings, dryRun: true };
    const refusal = verdict.refusal ?? (await this.refusalByService(verdict, meter, broker));
    if (!refusal) return { accepted: true, warnings, dryRun: true };
    const { reason, rule, message } = refusal;
    return { accepted: false, reason, rule, message, dryRun: true };
  }

  private async refusalByService(
    { command, results }: Verdict,
    meter: Meter,
    broker?: BrokerId,
  ): Promise<Refusal | undefined> {
    const request = results.findLast(standsForCommand) ?? command;
    const [asked] = askedBy(request.type) ?? [];
    if (!asked) return undefined;
    const { bytes, spent } = await this.queries.reply(asked, { request, now: this.sequencer.now, broker });
    meter.charge(spent);
    return parsed(bytes) as Refusal | undefined;
  }
}
