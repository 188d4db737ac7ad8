// The log writer's thread for `serve`: reports follow the log.
import { type ReportsOptions, ReportsService } from '@payapay/apps/reports/following';
import { runWriterThread } from '@payapay/log-writer';

void runWriterThread((options: ReportsOptions, ports) => new ReportsService(options, ports));
