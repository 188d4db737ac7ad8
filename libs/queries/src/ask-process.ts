import { fork, type Serializable } from 'node:child_process';
import { constants, setPriority } from 'node:os';

/**
 * Sends a job to a new process at the lowest priority, so that neither its time nor its memory is taken from the orders.
 * Gives the first message that comes back; nothing if the process ends first, as it does when `signal` is aborted.
 */
export const askProcess = <Result>(
  module: string,
  job: Serializable,
  signal: AbortSignal,
): Promise<Result | undefined> =>
  new Promise((resolve) => {
    const child = fork(module, {
      signal,
      killSignal: 'SIGKILL',
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const ended = (): void => resolve(undefined);
    child.on('error', ended).on('close', ended);
    child.once('message', (result) => {
      resolve(result as Result);
      child.kill();
    });
    if (child.pid === undefined) return;
    child.send(job, () => undefined);
    try {
      setPriority(child.pid, constants.priority.PRIORITY_LOW);
    } catch {
      // It has ended already, or the system has no priorities.
    }
  });
