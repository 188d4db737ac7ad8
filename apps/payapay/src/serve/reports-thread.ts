// The thread in which reports follow the log and answer queries, for `serve`.
import { type ReportsOptions, ReportsService } from '@payapay/apps/reports/following';
import { runFollowerThread } from '@payapay/log-writer';

void runFollowerThread((options: ReportsOptions, ports) => new ReportsService(options, ports));
