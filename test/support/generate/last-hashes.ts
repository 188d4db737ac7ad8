// `npm run record-hashes`: writes where each scenario's log ends, after a change that was meant to move its bytes.
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sealText } from '@payapay/messages';
import { scenarioIn, TestMarket } from '../market';
import { ROOT } from '../processes';

const FOLDER = join(ROOT, 'test', 'scenarios');
const ENDING = '.jsonl';

async function record(): Promise<void> {
  const files = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith(ENDING));
  const hashes: Record<string, string> = {};
  for (const file of files.sort()) {
    const market = await TestMarket.run(scenarioIn(join(FOLDER, file)));
    hashes[file.slice(0, -ENDING.length)] = sealText(market.host.head);
  }
  writeFileSync(join(FOLDER, 'last-hashes.json'), `${JSON.stringify(hashes, null, 2)}\n`);
}

void record();
