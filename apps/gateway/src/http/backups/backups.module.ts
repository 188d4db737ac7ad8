import { type DynamicModule, Inject, Module, type OnModuleDestroy } from '@nestjs/common';
import type { BackupJob, BackupResult, LogPlace } from '@payapay/audit';
import { builtModule } from '@payapay/cli';
import { SECOND } from '@payapay/kernel';
import { PORTS, type RuntimePorts } from '@payapay/nest';
import { LOGGER, type Logger, Metrics } from '@payapay/operations';
import { askProcess } from '@payapay/queries';
import { Host, isLive } from '@payapay/runtime';
import { BackupSchedule, type BackupTerms, type MakeBackup } from './backup-schedule';

type Options = BackupTerms & { place: LogPlace };

const OPTIONS = Symbol('BackupOptions');
const MAKER = builtModule('apps/audit/src/backup-maker');
const CUT_SHORT: BackupResult = { failure: 'Its process ended before it had finished' };

/** Scheduled backups. Each is made by a process of `apps/audit`, so that it takes no time from the orders. */
@Module({})
export class BackupsModule implements OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly timer: NodeJS.Timeout;

  constructor(
    @Inject(OPTIONS) { place, ...terms }: Options,
    @Inject(Host) host: Host,
    @Inject(PORTS) { log }: RuntimePorts,
    @Inject(LOGGER) logger: Logger,
    @Inject(Metrics) metrics: Metrics,
  ) {
    const make: MakeBackup = async (job) =>
      (await askProcess<BackupResult>(MAKER, { ...job, place } satisfies BackupJob, this.stopping.signal)) ?? CUT_SHORT;
    const schedule = new BackupSchedule(terms, log, make, logger);
    this.timer = setInterval(() => {
      if (isLive(host.status.current)) void schedule.runIfDue();
    }, SECOND).unref();

    const age = (): number => schedule.age / SECOND;
    metrics.gauge('backup_age_seconds', 'Since the last verified backup began; +Inf until there is one.', age);
    metrics.gauge('backup_interval_seconds', 'How often a backup is due.', () => terms.interval / SECOND);
    metrics.gauge('backup_failures', 'Backups that have failed since the process started.', () => schedule.failures);
    metrics.disk('backup_disk', "the backups' folder", terms.folder);
  }

  static register(terms: BackupTerms, place: LogPlace): DynamicModule {
    return {
      module: BackupsModule,
      providers: [{ provide: OPTIONS, useValue: { ...terms, place } satisfies Options }],
    };
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.stopping.abort();
  }
}
