import { createSecureContext } from 'node:tls';
import { SECOND } from '@payapay/kernel';
import type { ClockKind } from '@payapay/messages';
import type { Certificate, LogLevel } from '@payapay/operations';
import { marketName, type Settings } from './settings';

export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 8080;

/** What every process that listens is told. */
export interface ProcessSettings {
  market: string;
  host: string;
  port: number;
  /** Whether another port will do if this one is taken. */
  anyPort?: boolean;
  certificate?: Certificate;
  logLevel: LogLevel;
  publicMetrics: boolean;
}

export interface GatewaySettings {
  /** The market's own unless given, and real for a new market. */
  clock?: ClockKind;
  operatorKey?: string;
  /** Milliseconds. */
  grace: number;
  queueLimit: number;
  rateLimit: number;
}

function certificateIn(settings: Settings): Certificate | undefined {
  const [cert, key] = [settings.file('TLS_CERT_FILE'), settings.file('TLS_KEY_FILE')];
  if (!cert && !key) return undefined;
  if (!cert || !key) throw settings.wrong('TLS_CERT_FILE', 'and PAYAPAY_TLS_KEY_FILE are needed together');
  try {
    createSecureContext({ cert, key });
  } catch (error) {
    throw settings.wrong('TLS_CERT_FILE', `and its key cannot be used: ${(error as Error).message}`);
  }
  return { cert, key };
}

export const processSettings = (settings: Settings, defaultPort = DEFAULT_PORT): ProcessSettings => ({
  market: marketName(settings),
  host: settings.text('HOST') ?? DEFAULT_HOST,
  port: settings.whole('PORT', 0, 65_535) ?? defaultPort,
  certificate: certificateIn(settings),
  logLevel: settings.choice('LOG_LEVEL', ['debug', 'info', 'warn', 'error', 'silent']) ?? 'info',
  publicMetrics: settings.flag('PUBLIC_METRICS'),
});

export const gatewaySettings = (settings: Settings): GatewaySettings => ({
  clock: settings.choice('CLOCK', ['real', 'simulated']),
  operatorKey: settings.secret('OPERATOR_KEY'),
  grace: (settings.whole('GRACE_SECONDS', 1, 31_536_000) ?? 300) * SECOND,
  queueLimit: settings.whole('QUEUE_LIMIT', 1000, 1_000_000) ?? 20_000,
  rateLimit: settings.whole('RATE_LIMIT', 1, 100_000_000) ?? 200_000,
});
