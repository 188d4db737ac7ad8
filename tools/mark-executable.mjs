// tsc writes the command's file without its execute bit.
import { chmodSync, readFileSync } from 'node:fs';

chmodSync(JSON.parse(readFileSync('package.json', 'utf8')).bin.payapay, 0o755);
