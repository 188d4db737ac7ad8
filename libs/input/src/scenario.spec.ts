import { writeFileSync } from 'node:fs';
import { Scratch } from '@payapay/testing/contracts';
import fc from 'fast-check';
import { BadScenario, readScenario } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

async function read(content: string | Uint8Array) {
  const file = scratch.path('day.jsonl');
  writeFileSync(file, content);
  const lines = [];
  for await (const batch of readScenario(file)) lines.push(...batch);
  return lines;
}

const line = (broker: string, time = '09:00') =>
  JSON.stringify({ at: `1403/02/05 ${time}`, type: 'RegisterBroker', broker });
const CLEAN = `${line('آگاه')}\n\n${line('K2')}\n`;
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

it.each([
  ['plain UTF-8', CLEAN],
  ['a byte order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
  ['CR alone', CLEAN.replaceAll('\n', '\r')],
  ['no last line end', CLEAN.trim()],
  ['two files joined', CLEAN.replace('\n\n', '\n \u200f\n\ufeff')],
  ['UTF-16', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16, big end first and unmarked', utf16(CLEAN).swap16()],
])('reads a scenario in %s, and counts its blank line', async (_, content) => {
  const lines = await read(content);
  expect(lines.map(({ line, command }) => `${line} ${command.broker}`)).toEqual(['1 آگاه', '3 K2']);
});

it('loses no letter or line where the chunks of a long file meet', async () => {
  const brokers = Array.from({ length: 6000 }, (_, index) => `${'ک'.repeat(index % 50)}${index}`);
  const lines = await read(brokers.map((broker) => line(broker)).join('\r\n'));
  expect(lines.map(({ line, command }) => [line, command.broker])).toEqual(brokers.map((id, at) => [at + 1, id]));
});

it.each([
  [`${CLEAN}${line('K3', '08:59')}`, 'line 4: at goes back to 1403/02/05 08:59:00.000'],
  [`${CLEAN}{"type":"AdvanceClock"}`, 'line 4: at is missing'],
  [`[\n${CLEAN}]`, 'line 1: the command must be one JSON object on one line'],
  [CLEAN.slice(0, -5), 'line 3: the command is not valid JSON'],
  [Buffer.from(`${line('K1')}\n${line('\xc2\x90\xc7\xe5')}`, 'latin1'), 'line 2: the text is not valid UTF-8'],
  [`${CLEAN}${'x'.repeat(1_100_000)}`, 'line 4: the line has more than'],
])('refuses bad scenario %# by its line', (content, message) => expect(read(content)).rejects.toThrow(message));

it('a file with any bytes changed is refused, or leaves the other line as it was', async () => {
  const clean = await read(CLEAN);
  const bytes = Buffer.from(CLEAN);
  const property = fc.asyncProperty(fc.nat(bytes.indexOf('\n') - 1), fc.uint8Array({ maxLength: 3 }), (at, noise) =>
    read(Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(at + 1)])).then(
      (lines) => void expect(lines.slice(1).map(({ command }) => command)).toEqual([clean[1].command]),
      (error) => void expect(error).toBeInstanceOf(BadScenario),
    ),
  );
  await fc.assert(property, { seed: 6, numRuns: 300 });
});
