import { Sequencer, WrongClock } from '@payapay/apps/gateway';
import { ReportsService } from '@payapay/apps/reports';
import { UsageError } from '@payapay/cli';
import type { ClockKind } from '@payapay/messages';
import { LOGGER, type Logger, Readiness, type Server } from '@payapay/operations';
import { type FollowerStatus, Host, type ReadonlyStatus } from '@payapay/runtime';

/** Starts the clock, and tells the operator whenever it is held. */
export function openSequencer(server: Server, clock: ClockKind | undefined): void {
  const [sequencer, logger] = [server.get(Sequencer), server.get<Logger>(LOGGER)];
  const warn = (): void => logger.warn('The clock is held after downtime, until an operator sends ReleaseClock');
  if (sequencer.state.clock.overdue !== undefined) warn();
  server.get(Host).onRoundEnded(([opening]) => {
    if (opening?.events[0]?.type === 'ClockHeld') warn();
  });
  try {
    sequencer.open(clock ?? sequencer.state.clock.kind ?? 'real');
  } catch (error) {
    throw error instanceof WrongClock ? new UsageError(error.message) : error;
  }
}

/** The process is not ready while its reports cannot answer. */
export function awaitReports(server: Server, status: ReadonlyStatus<FollowerStatus>): void {
  server
    .get(Readiness)
    .require(() => (status.current === 'ready' ? undefined : 'Reports are being rebuilt from the log'));
}

export function startReports(server: Server): void {
  const reports = server.get(ReportsService);
  awaitReports(server, reports.status);
  reports.start();
}
