#!/usr/bin/env node
import { Failure } from '@payapay/cli';
import { CommanderError } from 'commander';
import { program } from './program';

function statusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  console.error(error instanceof Failure ? `payapay: ${error.message}` : error);
  return error instanceof Failure ? error.status : 1;
}

// A reader such as `head` may stop reading before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : statusOf(error)),
);

program()
  .parseAsync()
  .catch((error: unknown) => (process.exitCode = statusOf(error)));
