import { CheckFailed } from '@payapay/cli';
import { BrokenInvariant } from '@payapay/kernel';
import { limitHeapGrowth } from './heap';
import type { Running } from './launch';

/** A client that cannot close its connection must not keep the process alive. */
const TIME_TO_EXIT = 1000;

const WAY_OUT = 'If this comes again after a restart, start with --held: see "A step that fails" in docs/runbooks.md';

/** Runs a process until SIGTERM or SIGINT, or until it fails. `announce` is called once it is ready. */
export async function untilStopped(
  launch: () => Promise<Running>,
  announce: (running: Running) => void | Promise<void> = () => undefined,
): Promise<void> {
  // The handlers stay: npm passes on the signal that a terminal has already sent to both.
  const signalled = new Promise<undefined>((resolve) => {
    for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => resolve(undefined));
  });
  limitHeapGrowth();
  const running = await launch();
  const live = async (): Promise<Error> => {
    if (await running.started) await announce(running);
    return running.failed;
  };
  try {
    const err = await Promise.race([signalled, live()]);
    if (!err) return running.logger.info('Stopping');
    running.logger.fatal({ err }, 'The state in memory cannot be trusted; stopping, to be rebuilt from the log');
    throw new CheckFailed(err instanceof BrokenInvariant ? `${err.message}. ${WAY_OUT}` : err.message);
  } finally {
    await running.stop();
    setTimeout(() => process.exit(), TIME_TO_EXIT).unref();
  }
}
