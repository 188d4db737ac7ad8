import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CrashRun } from './crash-run';
import { killUpgrades } from './upgrade-run';

/** Only a simulated clock brings day ends at will, and only a real one lets commands share a round. */
const CLOCKS = ['simulated', 'simulated', 'simulated', 'real'] as const;
/** One kill in so many falls in an upgrade from 1.0.0. */
const KILLS_PER_UPGRADE = 10;

async function main(): Promise<void> {
  const options = { kills: { type: 'string', default: '200' }, seed: { type: 'string', default: '1' } } as const;
  const { values } = parseArgs({ options });
  const [kills, seed] = [Number(values.kills), Number(values.seed)];
  if (![kills, seed].every((value) => Number.isInteger(value) && value > 0)) {
    throw new Error('--kills and --seed must be whole numbers from 1');
  }
  const root = mkdtempSync(join(tmpdir(), 'payapay-crash-'));
  console.log(`Killing served markets ${kills} times in all. A failure leaves them in ${root}`);
  let done = 0;
  const onKill = (): void => void (++done % 20 === 0 && console.log(`${done} kills`));
  const inUpgrades = Math.floor(kills / KILLS_PER_UPGRADE);
  const runs = CLOCKS.map(async (clock, index) => {
    const share = Math.floor((kills - inUpgrades + index) / CLOCKS.length);
    const plan = { folder: join(root, `${index}`), clock, kills: share, seed: seed * CLOCKS.length + index, onKill };
    return { clock, ...(await new CrashRun(plan).run()) };
  });
  console.table(await Promise.all(runs));
  console.table({ upgrades: await killUpgrades({ folder: join(root, 'upgrades'), kills: inUpgrades, seed, onKill }) });
  console.log('Nothing acknowledged was lost, and nothing took effect twice.');
  rmSync(root, { recursive: true });
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
