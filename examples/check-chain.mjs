// Checks the hash chain of an export, and any seals, with nothing of payapay's:
//   payapay audit export --data DIR | node check-chain.mjs [NUMBER:HASH ...]
import { createHash } from 'node:crypto';

const seals = new Set(process.argv.slice(2));
let [number, previous, rest] = [0, '0'.repeat(64), ''];
const fail = (message) => (console.error(message), process.exit(1));

for await (const chunk of process.stdin.setEncoding('utf8')) {
  const lines = (rest + chunk).split(/\r?\n/);
  rest = lines.pop();
  for (const line of lines) {
    const [, hash, text = ''] = /^{"hash":"(\w{64})","entry":(.*)}$/s.exec(line) ?? [];
    number += 1;
    if (createHash('sha256').update(text).digest('hex') !== hash) fail(`Entry ${number} does not have its hash`);
    const entry = JSON.parse(text);
    if (entry.number !== number || entry.previous !== previous) fail(`Entry ${number} does not follow the last`);
    seals.delete(`${number}:${(previous = hash)}`);
  }
}
if (rest !== '' || number === 0) fail(`Entry ${number + 1} is cut short`);
if (seals.size > 0) fail(`The log does not hold the seal ${[...seals][0]}`);
console.log(`The chain is whole, and ends at ${number}:${previous}`);
