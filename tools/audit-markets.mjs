// Runs scenarios, and audits each run: verify with its last seal, recompute, the tables byte for byte, the last
// year's trial balance against ledger.csv, and an explanation of every figure in accounts.csv, prices.csv,
// collateral.csv and losses.csv.
//   node tools/audit-markets.mjs FILE_OR_FOLDER...      (after npm run build)
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { recomputeLog, verifyLog } from '../dist/apps/audit/src/commands/checks.js';
import { withLog } from '../dist/apps/audit/src/log/source.js';
import { writeTables } from '../dist/apps/audit/src/commands/tables.js';
import { embeddedEngine } from '../dist/apps/payapay/src/run/embedded-engine.js';
import { runScenario } from '../dist/apps/payapay/src/run/run-scenario.js';
import { addDays } from '../dist/libs/kernel/src/index.js';
import { faultsInBooks } from '../dist/test/support/market/books.js';
import { explainTables } from '../dist/test/support/market/explained.js';

const below = (folder) => readdirSync(folder, { recursive: true }).sort();
const scenariosIn = (path) =>
  statSync(path).isFile() ? [path] : below(path).flatMap((name) => (name.endsWith('.jsonl') ? join(path, name) : []));

/** Explaining a thousand busy accounts at once takes minutes, so a large market has some 20 picked at even steps. */
function sampled(rows) {
  const ids = [...new Set(rows.map(({ account }) => account))];
  if (ids.length <= 100) return rows;
  const picked = new Set(ids.filter((_, index) => index % Math.ceil(ids.length / 20) === 0));
  return rows.filter(({ account }) => picked.has(account));
}

/** The trial balance of the year of the last posting. Earlier years are in its opening balances. */
async function checkBooks(data, ledger) {
  const year = ledger.at(-1)?.at.slice(0, 4);
  if (year === undefined) return;
  const [first, last] = [`${year}/01/01`, addDays(`${Number(year) + 1}/01/01`, -1)];
  const faults = await withLog({ data }, (log) => faultsInBooks(log, ledger, first, last));
  if (faults.length > 0) throw new Error(`The trial balance of ${year} fails:\n  ${faults.slice(0, 3).join('\n  ')}`);
}

async function audit(scenario, scratch) {
  const [data, again] = [join(scratch, 'run'), join(scratch, 'again')];
  const { files, lastDayEnd } = await runScenario(scenario, data, embeddedEngine);
  await verifyLog({ data }, lastDayEnd ? [lastDayEnd.seal] : []);
  await recomputeLog({ data });
  await writeTables({ data }, again);
  const changed = files.find((name) => !readFileSync(join(data, name)).equals(readFileSync(join(again, name))));
  if (changed) throw new Error(`audit tables writes ${changed} otherwise`);
  const table = (name) => parse(readFileSync(join(data, name)), { columns: true, bom: true });
  await checkBooks(data, table('ledger.csv'));
  const [accounts, prices] = [sampled(table('accounts.csv')), table('prices.csv')];
  const guarantee = { collateral: table('collateral.csv'), losses: table('losses.csv') };
  const { figures, faults } = await withLog({ data }, (log) => explainTables(log, accounts, prices, guarantee));
  if (faults.length > 0) throw new Error(`${faults.length} explanations fail:\n  ${faults.slice(0, 3).join('\n  ')}`);
  return figures;
}

let [passed, failed, figures] = [0, 0, 0];
for (const scenario of process.argv.slice(2).flatMap(scenariosIn)) {
  const scratch = mkdtempSync(join(tmpdir(), 'payapay-audit-'));
  try {
    figures += await audit(scenario, scratch);
    passed += 1;
  } catch (error) {
    failed += 1;
    console.log(`FAIL ${scenario}: ${error.message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
console.log(`${passed} runs pass the audit and ${failed} fail; ${figures} figures add up to their tables' values`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
