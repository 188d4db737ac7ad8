import { join } from 'node:path';

/** A module that runs as a thread or a process of its own. It runs from the build, even where its caller does not. */
export const builtModule = (path: string): string =>
  join(__dirname.replace(/(?:dist[\\/])?apps[\\/]payapay[\\/]src[\\/]assembly$/, 'dist/apps/payapay/src'), path);
