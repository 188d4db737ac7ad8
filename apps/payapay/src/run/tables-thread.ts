// The log writer's thread for `run`: the tables follow the log.
import { TableWriter } from '@payapay/apps/reports/following';
import { runWriterThread } from '@payapay/log-writer';

void runWriterThread((folder: string) => new TableWriter(folder));
