import { join } from 'node:path';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { CrashRun, killUpgrades, reckon } from '@payapay/testing/crash';
import { Scratch } from '@payapay/testing/contracts';

const scratch = new Scratch();
afterAll(() => scratch.remove());

it('kill -9 under load loses nothing acknowledged and doubles nothing, and the reckoning would tell', async () => {
  const folder = scratch.path();
  const run = new CrashRun({ folder, clock: 'simulated', kills: 2, seed: 1 });
  const { retries, trades } = await run.run();
  expect(retries).toBeGreaterThan(0);
  expect(trades).toBeGreaterThan(0);

  const log = new SqliteLog(join(folder, 'payapay.db'), { readOnly: true });
  const [first, ...rest] = run.acknowledged;
  const lost = { ...first, command: { ...first.command, reason: 'lost' } };
  await expect(reckon(log, [lost, ...rest], 0n)).rejects.toThrow('lost is not in the log exactly once');
  await expect(reckon(log, rest, 0n)).rejects.toThrow('never acknowledged');
  await expect(reckon(log, run.acknowledged, 0n)).rejects.toThrow('The money does not add up');
  await log.close();
});

it("the reckoning takes a real clock's own commands for none of its senders'", async () => {
  const { commands } = await new CrashRun({ folder: scratch.path(), clock: 'real', kills: 1, seed: 1 }).run();
  expect(commands).toBeGreaterThan(0);
});

it('a folder of 1.0.0 whose upgrade is killed goes on as one that was not', async () => {
  const { kills, beforeReady } = await killUpgrades({ folder: scratch.path(), kills: 2, seed: 1 });
  expect(kills).toBe(2);
  expect(beforeReady).toBeGreaterThan(0);
});
