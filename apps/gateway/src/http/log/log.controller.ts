import { Controller, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE } from '@payapay/api';
import type { StoredEntry } from '@payapay/messages';
import { PORTS, type RuntimePorts } from '@payapay/nest';
import { LOGGER, type Logger, Problem } from '@payapay/operations';
import type { Answer } from '@payapay/routes';
import { BadQuery, Host } from '@payapay/runtime';
import { Endpoint } from '../access/endpoint';
import { Asked, Limit, Whole } from '../parameters';
import { logPage, MOST_CHARACTERS_READ, upwards } from './log-pages';
import { LogParameters } from './log-parameters';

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
  ) {}

  @Endpoint(
    '/v1/log',
    "The log's entries, each with the events that pass the filters",
    'A page may be short or empty and still have a `next`, since each request reads only so much.',
  )
  page(@Asked() question: LogParameters): Promise<Answer<'/v1/log'>> {
    return logPage(this.ports.log, this.host.durableTo, question).catch((error: unknown) =>
      error instanceof BadQuery ? Promise.reject(error) : this.unreadable(error),
    );
  }

  @Endpoint('/v1/log/entries', 'Entries exactly as they are stored, oldest first, so that their chain can be checked')
  async entries(@Asked() asked: EntriesParameters): Promise<Answer<'/v1/log/entries'>> {
    const [{ after = 0, limit = LARGEST_PAGE_SIZE }, last] = [asked, this.host.durableTo];
    const entries: StoredEntry[] = [];
    let read = 0;
    try {
      for await (const entry of upwards(this.ports.log, after + 1, Math.min(last, after + limit))) {
        entries.push(entry);
        read += entry.text.length;
        if (read > MOST_CHARACTERS_READ) break;
      }
    } catch (error) {
      this.unreadable(error);
    }
    return { entries, last };
  }

  private unreadable(err: unknown): never {
    this.logger.warn({ err }, 'The log cannot be read');
    throw new Problem('unavailable', 'The log cannot be read at the moment');
  }
}
