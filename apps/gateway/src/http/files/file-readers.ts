import { MessageChannel } from 'node:worker_threads';
import { Inject, Injectable, type OnModuleDestroy } from '@nestjs/common';
import { builtModule } from '@payapay/cli';
import { known } from '@payapay/kernel';
import { LOGGER, type Logger, Problem } from '@payapay/operations';
import { ReaderThreads } from '@payapay/queries';
import type { AdmittedRequest } from '../access/key.guard';
import { ReadLimiter } from '../access/read-limiter';
import type { FileJob, OptionsOf, ReadingName } from './file-job';
import { relayReads } from './relay';

const FILE_JOB = builtModule('apps/gateway/src/http/files/file-job');

/** Reads uploaded files, away from the thread that decides. */
@Injectable()
export class FileReaders implements OnModuleDestroy {
  /** Threads of their own, since a file's reading waits for reads that need the shared ones. */
  private readonly threads: ReaderThreads;

  constructor(
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
    @Inject(LOGGER) logger: Logger,
  ) {
    this.threads = new ReaderThreads(logger);
  }

  /** The JSON of the answer for the file that is a request's body. */
  read<Name extends ReadingName>(
    request: AdmittedRequest,
    reading: Name,
    options: OptionsOf<Name>,
  ): Promise<Uint8Array> {
    const file = request.body as Buffer | undefined;
    if (!file?.length) throw new Problem('malformed', 'The body is empty; it must be the file');
    return this.limiter.run(request.caller, 'file', async (meter) => {
      const { port1, port2 } = new MessageChannel();
      relayReads(port1, request);
      try {
        const input: FileJob<Name> = { reading, file, options };
        const { bytes, spent } = await this.threads.run({ module: FILE_JOB, input, port: port2 }, meter.budget);
        meter.charge(spent);
        return known(bytes, "a job's text");
      } finally {
        port1.close();
      }
    });
  }

  onModuleDestroy(): Promise<void> {
    return this.threads.onModuleDestroy();
  }
}
