import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { SECOND } from '@payapay/kernel';
import { LOGGER, type Logger, Readiness } from '@payapay/operations';
import { Host, isLive } from '@payapay/runtime';

const STUCK_AFTER_SECONDS = 10;

/** On a cluster, a service that is down stops the first round that needs it. The gateway is then not ready. */
@Injectable()
export class RoundWatch implements OnModuleDestroy {
  private entry = 0;
  private stillFor = 0;
  private readonly timer = setInterval(() => this.look(), SECOND).unref();

  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(LOGGER) private readonly logger: Logger,
    @Inject(Readiness) readiness: Readiness,
  ) {
    readiness.require(() => (this.stuck ? `A round waits for ${this.awaited}` : undefined));
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
  }

  private get awaited(): string {
    return this.host.head.waiting[0] ?? 'the log';
  }

  private get stuck(): boolean {
    return this.stillFor >= STUCK_AFTER_SECONDS && this.host.head.number === this.entry;
  }

  private look(): void {
    const { status, quiet, midTurn, head } = this.host;
    this.stillFor = isLive(status.current) && !quiet && !midTurn && head.number === this.entry ? this.stillFor + 1 : 0;
    this.entry = head.number;
    if (this.stillFor === STUCK_AFTER_SECONDS) this.logger.warn({ awaited: this.awaited }, 'A round is stuck');
  }
}
