import { type Command, CommanderError } from 'commander';
import { Failure } from './exit';

/** Says what went wrong, unless commander has, and gives the exit status. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  console.error(error instanceof Failure ? `payapay: ${error.message}` : error);
  return error instanceof Failure ? error.status : 1;
}

/** Runs a command, made with `exitOverride`, on this process's arguments. */
export function runProgram(command: Command): void {
  // A reader such as `head` may stop reading before the output ends.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? 0 : report(error)),
  );
  command.parseAsync().catch((error: unknown) => (process.exitCode = report(error)));
}

/** The flags of every command that listens. `ports` says which port it takes by default. */
export const withListeningOptions = (command: Command, ports: string): Command =>
  command
    .option('--port <port>', `${ports} unless given; 0 takes any that is free`)
    .option('--host <address>', 'where to listen; 127.0.0.1 unless given')
    .option('--clock <kind>', 'real or simulated; a market keeps the kind that it is first served with')
    .option('--held', 'run no step of the timetable until an operator sends ReleaseClock')
    .addHelpText('after', '\nOther settings are PAYAPAY_* variables, which docs/operations.md lists.');

export const withServiceOptions = (command: Command, ports: string): Command =>
  withListeningOptions(command, ports).option('--data <dir>', "this copy's folder, for what it rebuilds from the log");
