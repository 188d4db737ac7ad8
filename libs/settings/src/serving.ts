import { createSecureContext } from 'node:tls';
import { UsageError } from '@payapay/cli';
import type { ClockKind } from '@payapay/messages';
import type { LogLevel } from '@payapay/operations';
import { DEFAULT_MARKET } from '@payapay/runtime';
import { Check, FileContents, MarketName, NeededWith, OneOf, Secret, TrueOrFalse, Variable, Whole } from './decorators';

export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 8080;

export class FolderSettings {
  @Variable('DATA')
  data?: string;
}

export function dataFolder({ data }: FolderSettings): string {
  if (data === undefined) throw new UsageError('Name a folder with --data DIR, or in PAYAPAY_DATA');
  return data;
}

/** The first part of the names of its stream and topics. */
export class MarketSettings {
  @Variable('MARKET')
  @MarketName()
  market: string = DEFAULT_MARKET;
}

function certificateFault({ cert, key }: ProcessSettings): string | undefined {
  try {
    if (cert instanceof Buffer && key instanceof Buffer) createSecureContext({ cert, key });
    return undefined;
  } catch (error) {
    return `and its key cannot be used: ${(error as Error).message}`;
  }
}

/** What every process that listens is told. */
export class ProcessSettings extends MarketSettings {
  @Variable('HOST')
  host: string = DEFAULT_HOST;

  /** Each service has its own default. */
  @Variable('PORT')
  @Whole(0, 65_535)
  port?: number;

  /** In PEM, as its key is. */
  @Variable('TLS_CERT_FILE')
  @NeededWith<ProcessSettings>('key', 'TLS_KEY_FILE')
  @Check('certificate', certificateFault)
  @FileContents()
  cert?: Buffer;

  @Variable('TLS_KEY_FILE')
  @FileContents()
  key?: Buffer;

  @Variable('LOG_LEVEL')
  @OneOf(['debug', 'info', 'warn', 'error', 'silent'])
  logLevel: LogLevel = 'info';

  @Variable('PUBLIC_METRICS')
  @TrueOrFalse()
  publicMetrics: boolean = false;

  /** The last entry of a log that was cut back on purpose. It is a number, so that it never excuses a shorter one. */
  @Variable('RESTORED_TO')
  @Whole(0, Number.MAX_SAFE_INTEGER)
  restoredTo?: number;
}

export class GatewaySettings {
  /** The market's own unless given, and real for a new market. */
  @Variable('CLOCK')
  @OneOf(['real', 'simulated'])
  clock?: ClockKind;

  @Variable('OPERATOR_KEY')
  @Secret()
  operatorKey?: string;

  /** Starts with the clock held, so that no step runs until `ReleaseClock`. */
  @Variable('HELD')
  @TrueOrFalse()
  held: boolean = false;

  @Variable('GRACE_SECONDS')
  @Whole(1, 31_536_000)
  graceSeconds: number = 300;

  @Variable('QUEUE_LIMIT')
  @Whole(1000, 1_000_000)
  queueLimit: number = 20_000;

  @Variable('RATE_LIMIT')
  @Whole(1, 100_000_000)
  rateLimit: number = 200_000;

  /** Milliseconds of work a second, for each key and each kind of read. */
  @Variable('READ_LIMIT')
  @Whole(1, 100_000)
  readLimit: number = 250;

  /** Whether a process makes the audit's checkpoint after each day end. */
  @Variable('CHECKPOINTS')
  @TrueOrFalse()
  checkpoints: boolean = true;
}
