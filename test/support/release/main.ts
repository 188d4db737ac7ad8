// `npm run record-release`: records what this version stores and offers, for every later one to be tested against.
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { program } from '@payapay/apps/payapay/serving';
import { known } from '@payapay/kernel';
import { ROOT } from '../processes';
import { recordMarkets } from './record-markets';
import { STORED } from './stored-market';
import { recordSurface, RELEASED } from './surface';

async function recordOnce(parent: string, record: (folder: string) => Promise<void>): Promise<void> {
  const folder = join(parent, known(program().version(), 'the version'));
  if (existsSync(folder)) return console.log(`Kept ${relative(ROOT, folder)}, which is already recorded`);
  await record(folder);
  console.log(`Recorded ${relative(ROOT, folder)}`);
}

void recordOnce(STORED, recordMarkets).then(() => recordOnce(RELEASED, recordSurface));
