import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { builtModule } from '@payapay/cli';
import type { Caller, StoredEntry } from '@payapay/messages';
import { PORTS, type RuntimePorts } from '@payapay/nest';
import { LOGGER, type Logger, Problem } from '@payapay/operations';
import type { Answer } from '@payapay/routes';
import { BadQuery, Host } from '@payapay/runtime';
import { Endpoint, type Encoded, encoded, Sender } from '../access/endpoint';
import { Jobs } from '../access/jobs';
import type { Meter } from '../access/meter';
import { ReadLimiter } from '../access/read-limiter';
import { Asked, Limit, Whole } from '../parameters';
import { entriesForPage, MOST_CHARACTERS_READ, upwards } from './log-pages';
import { LogParameters } from './log-parameters';

const ITEMS_JOB = builtModule('apps/gateway/src/http/log/log-items-job');

class EntriesParameters {
  @Whole('The number of the last entry that the reader has.', 0) after?: number;
  @Limit() limit?: number;
}

@ApiTags('Log')
@Controller()
export class LogController {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(PORTS) private readonly ports: RuntimePorts,
    @Inject(LOGGER) private readonly logger: Logger,
    @Inject(ReadLimiter) private readonly limiter: ReadLimiter,
    @Inject(Jobs) private readonly jobs: Jobs,
  ) {}

  @Endpoint(
    '/v1/log',
    "The log's entries, each with the events that pass the filters",
    'A page may be short or empty and still have a `next`, since each request reads only so much.',
  )
  page(@Sender() caller: Caller, @Asked() question: LogParameters): Promise<Encoded<Answer<'/v1/log'>>> {
    return this.limiter.run(caller, 'large', async (meter) => {
      const input = await this.reading(meter, () => entriesForPage(this.ports.log, this.host.durableTo, question));
      return encoded(await this.jobs.run({ module: ITEMS_JOB, input }, meter));
    });
  }

  @Endpoint('/v1/log/entries', 'Entries exactly as they are stored, oldest first, so that their chain can be checked')
  entries(
    @Sender() caller: Caller,
    @Asked() { after = 0, limit = LARGEST_PAGE_SIZE }: EntriesParameters,
  ): Promise<Answer<'/v1/log/entries'>> {
    return this.limiter.run(caller, 'large', (meter) => this.reading(meter, () => this.entriesAfter(after, limit)));
  }

  private async entriesAfter(after: number, limit: number): Promise<Answer<'/v1/log/entries'>> {
    const last = this.host.durableTo;
    const entries: StoredEntry[] = [];
    let read = 0;
    for await (const entry of upwards(this.ports.log, after + 1, Math.min(last, after + limit))) {
      entries.push(entry);
      read += entry.text.length;
      if (read > MOST_CHARACTERS_READ) break;
    }
    return { entries, last };
  }

  private async reading<Result>(meter: Meter, read: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    try {
      return await read();
    } catch (err) {
      if (err instanceof BadQuery) throw err;
      this.logger.warn({ err }, 'The log cannot be read');
      throw new Problem('unavailable', 'The log cannot be read at the moment');
    } finally {
      meter.charge(performance.now() - start);
    }
  }
}
