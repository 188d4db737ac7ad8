import { Inject, Injectable } from '@nestjs/common';
import { SECOND } from '@payapay/kernel';
import { LOGGER, type Logger, Metrics, Readiness } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { Sequencer } from '../sequencer/sequencer';

/** Stamps never go back, so a machine's clock that is behind the log stops the market's time. This makes it known. */
@Injectable()
export class ClockWatch {
  constructor(
    @Inject(Sequencer) sequencer: Sequencer,
    @Inject(Host) host: Host,
    @Inject(LOGGER) logger: Logger,
    @Inject(Metrics) metrics: Metrics,
    @Inject(Readiness) readiness: Readiness,
  ) {
    const seconds = (): number => Math.ceil(sequencer.clock.behind / SECOND);
    metrics.gauge('clock_behind_seconds', "How far the machine's clock is behind the log.", seconds);
    readiness.require(() => sequencer.unopened);
    readiness.require(() =>
      seconds() > 0
        ? `The machine's clock is ${seconds()} seconds behind the log, so the market's time stands still`
        : undefined,
    );
    host.onRoundEnded(([opening]) => {
      const event = opening?.events[0];
      if (event?.type === 'AlertRaised' && event.kind === 'clockBehind' && seconds() > 0) logger.error(event.message);
    });
  }
}
