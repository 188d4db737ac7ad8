import { UsageError } from '@payapay/cli';
import type { ClockKind, Event } from '@payapay/messages';
import { LOGGER, type Logger, type Server } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { THE_MARKET } from '../rules/keys';
import { Sequencer } from '../sequencer/sequencer';
import { WrongClock } from '../sequencer/submission';

const GUARDED =
  'The market is now guarded: each day end calls a broker that lacks collateral, and its clients can then only close. ' +
  'Record collateral with PostCollateral, and set your own terms with ConfigureGuarantee';

const PROTECTED =
  'The protections of a live market are now on: GET /v1/settings lists them. Turning one off takes ' +
  'ConfigureProtections, a reason and a second key';

const isOwnProtection = (event: Event): boolean => event.type === 'ConfigureProtections' && event.by === THE_MARKET;
const isOwnGuard = (event: Event): boolean => event.type === 'ConfigureGuarantee' && event.by === THE_MARKET;

/** Starts the clock. It tells the operator when the market guards itself, and whenever the clock is held. */
export function openSequencer(server: Server, clock: ClockKind | undefined): void {
  const [sequencer, logger] = [server.get(Sequencer), server.get<Logger>(LOGGER)];
  const warn = (): void => logger.warn('The clock is held, until an operator sends ReleaseClock');
  if (sequencer.state.clock.overdue !== undefined) warn();
  server.get(Host).onRoundEnded(([opening]) => {
    if (opening?.events[0]?.type === 'ClockHeld') warn();
    if (opening?.events.some(isOwnGuard)) logger.warn(GUARDED);
    if (opening?.events.some(isOwnProtection)) logger.info(PROTECTED);
  });
  try {
    sequencer.open(clock ?? sequencer.state.clock.kind ?? 'real');
  } catch (error) {
    throw error instanceof WrongClock ? new UsageError(error.message) : error;
  }
}
