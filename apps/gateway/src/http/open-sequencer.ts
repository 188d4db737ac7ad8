import { UsageError } from '@payapay/cli';
import type { ClockKind } from '@payapay/messages';
import { LOGGER, type Logger, type Server } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { Sequencer } from '../sequencer/sequencer';
import { WrongClock } from '../sequencer/submission';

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
