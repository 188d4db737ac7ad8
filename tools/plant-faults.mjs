// Shows that the simulation can fail: plants each fault in a copy of the build, and says which seeds catch it.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const SEEDS = 100;

/** Each edit is a compiled file, some text in it, and what takes that text's place. */
const FAULTS = {
  'acknowledge before the append': [
    [
      'runtime/src/host.js',
      'return this.durability.until(number);',
      'return arguments.length === 0 ? Promise.resolve() : this.durability.until(number);',
    ],
  ],
  'take an entry twice': [
    ['runtime/src/host.js', 'log.read(this.tip.number + 1)', 'log.read(Math.max(1, this.tip.number))'],
    [
      'runtime/src/host.js',
      'if (stored.number <= this.tip.number)',
      `if (stored.number === this.head.number) this.turns.follow([chain_1.decodeWhole(stored)]);
       if (stored.number <= this.tip.number)`,
    ],
  ],
  'skip the revision check': [
    [
      'runtime/src/journal.js',
      'log.append((0, packing_1.unpack)(rest))',
      `log.last().then((last) =>
         log.append(packing_1.unpack(rest).map((entry, i) => ({ ...entry, number: (last?.number ?? 0) + 1 + i }))))`,
    ],
  ],
};

function plant(libs, [file, text, replacement]) {
  const parts = readFileSync(join(libs, file), 'utf8').split(text);
  if (parts.length !== 2) throw new Error(`${file} holds "${text}" ${parts.length - 1} times, not once`);
  writeFileSync(join(libs, file), parts.join(replacement));
}

for (const [fault, edits] of Object.entries(FAULTS)) {
  const copy = resolve('.cache', fault.replaceAll(' ', '-'));
  try {
    cpSync('dist', copy, { recursive: true });
    for (const edit of edits) plant(join(copy, 'libs'), edit);
    const { simulate } = createRequire(import.meta.url)(join(copy, 'test/support/simulation'));
    const caught = [];
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { failure } = await simulate(seed);
      if (failure) caught.push(`seed ${seed}: ${failure.message.split('\n')[0].slice(0, 100)}`);
    }
    console.log(`${fault}: caught by ${caught.length} of ${SEEDS} seeds`);
    if (caught.length > 0) console.log(`  first by ${caught[0]}`);
    else process.exitCode = 1;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
