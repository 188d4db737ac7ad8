// The thread that writes the log for `serve`.
import { runWriterThread } from '@payapay/log-writer';

void runWriterThread();
