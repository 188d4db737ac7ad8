// Lets `npm start` and `npm test` run on a fresh clone: installs when the lock file has changed, then builds.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.payapay-lock';
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

const lock = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lock) {
  run('npm ci --ignore-scripts --include=dev --loglevel=error');
  writeFileSync(STAMP, lock);
}
run('npm run --silent build');
