import { Controller, Get, Inject } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { LARGEST_PAGE_SIZE } from '@payapay/api';
import { type StoredEntry, WRITERS } from '@payapay/messages';
import { PORTS, type RuntimePorts } from '@payapay/nest';
import { LOGGER, type Logger, OVERSEERS, Problem } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { Asked, Endpoint } from '../endpoint';
import { choice, moment, PAGING, text, whole } from '../parameters';
import { logPage, type LogQuestion, MOST_CHARACTERS_READ, upwards } from './log-pages';

@ApiTags('Log')
@Controller('v1/log')
export class LogController {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(PORTS) private readonly ports: RuntimePorts,
    @Inject(LOGGER) private readonly logger: Logger,
  ) {}

  @Get()
  @Endpoint("The log's entries, each with the events that pass the filters", {
    roles: OVERSEERS,
    description: 'A page may be short or empty and still have a `next`, since each request reads only so much.',
    query: {
      sort: choice('Which come first; the newest unless given.', ['newest', 'oldest']),
      from: moment('The earliest stamp.'),
      to: moment('The latest stamp.'),
      writer: choice('The service that wrote the entry.', WRITERS),
      type: text("An event's or a command's type."),
      by: text('The name of the key that sent a command.'),
      account: text('An account that the event names.'),
      symbol: text('A contract that the event names.'),
      ...PAGING,
    },
  })
  page(@Asked() question: LogQuestion): Promise<object> {
    return logPage(this.ports.log, this.host.durableTo, question).catch((error: unknown) => this.unreadable(error));
  }

  @Get('entries')
  @Endpoint('Entries exactly as they are stored, oldest first, so that their chain can be checked', {
    roles: OVERSEERS,
    query: { after: whole('The number of the last entry that the reader has.', 0), limit: PAGING.limit },
  })
  async entries(@Asked() asked: { after?: number; limit?: number }): Promise<{ entries: StoredEntry[]; last: number }> {
    const [{ after = 0, limit = LARGEST_PAGE_SIZE }, last] = [asked, this.host.durableTo];
    const entries: StoredEntry[] = [];
    let read = 0;
    try {
      for await (const entry of upwards(this.ports.log, after + 1, Math.min(last, after + limit))) {
        entries.push(entry);
        if ((read += entry.text.length) > MOST_CHARACTERS_READ) break;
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
