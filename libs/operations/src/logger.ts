import { type LevelWithSilent, type Logger, pino, stdSerializers, stdTimeFunctions } from 'pino';

export type { Logger } from 'pino';
export type LogLevel = LevelWithSilent;

export const LOGGER = Symbol('Logger');

/** An error's other properties may hold the request that failed, with its credentials. */
function err(error: Error): object {
  const { type, message, stack } = stdSerializers.err(error);
  return { type, message, stack };
}

/** JSON lines on standard error. No request, header or setting is ever logged, so no key is. */
export function createLogger(service: string, level: LogLevel): Logger {
  // A log that cannot be written, on a full disk for one, must not stop the market.
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
  const formatters = { level: (label: string) => ({ level: label }) };
  const options = { level, base: { service }, timestamp: stdTimeFunctions.isoTime, serializers: { err }, formatters };
  return pino(options, process.stderr);
}
