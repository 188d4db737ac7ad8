import { type DynamicModule, Inject, Module, type OnModuleDestroy } from '@nestjs/common';
import type { CheckpointJob, CheckpointResult, LogPlace } from '@payapay/audit';
import { builtModule } from '@payapay/cli';
import { MINUTE } from '@payapay/kernel';
import { LOGGER, type Logger } from '@payapay/operations';
import { askProcess } from '@payapay/queries';
import { Host, isLive } from '@payapay/runtime';
import { Market } from '../market/market';
import { CheckpointSchedule, type MakeCheckpoints } from './checkpoint-schedule';

const PLACE = Symbol('LogPlace');
const MAKER = builtModule('apps/audit/src/checkpoint-maker');
const CUT_SHORT: CheckpointResult = { failure: 'Its process ended before it had finished' };

/** The audit's checkpoints. A process of `apps/audit` makes them, so that a day end takes no longer and no more heap. */
@Module({})
export class CheckpointsModule implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly timer: NodeJS.Timeout;

  constructor(
    @Inject(PLACE) place: LogPlace,
    @Inject(Host) host: Host,
    @Inject(Market) market: Market,
    @Inject(LOGGER) logger: Logger,
  ) {
    const make: MakeCheckpoints = async (lastDayEnd) => {
      const job: CheckpointJob = { place, lastDayEnd };
      return (await askProcess<CheckpointResult>(MAKER, job, this.stopping.signal)) ?? CUT_SHORT;
    };
    const schedule = new CheckpointSchedule(make, logger);
    this.timer = setInterval(() => {
      if (isLive(host.status.current)) void schedule.runIfDue(market.state.reference.lastDayEnd);
    }, MINUTE).unref();
  }

  static register(place: LogPlace): DynamicModule {
    return { module: CheckpointsModule, providers: [{ provide: PLACE, useValue: place }] };
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.stopping.abort();
  }
}
