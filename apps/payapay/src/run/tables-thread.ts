// The log writer's thread for `run`: the tables follow the log.
import { TableWriter } from '@payapay/apps/reports/following';
import { runFollowerThread } from '@payapay/log-writer';

void runFollowerThread((folder: string) => new TableWriter(folder));
