import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IMPORT_KINDS } from '@payapay/import';
import { commandSchemas, fieldsOf } from '@payapay/input';
import { REFUSAL_REASONS } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import { ROOT } from '@payapay/testing/processes';

const page = (name: string) => readFileSync(join(ROOT, 'docs', name), 'utf8');
const cellsOf = (text: string, name: string) =>
  text
    .split('\n')
    .find((line) => line.startsWith(`| \`${name}\``))
    ?.split('|') ?? [];
const ownFields = (type) => Object.entries(fieldsOf(type)).filter(([name]) => name !== 'reason');

const partsOf = ({ properties = {}, items, oneOf = [] }: JsonSchema): string[] => [
  ...Object.keys(properties),
  ...[...Object.values(properties), ...oneOf, ...(items ? [items] : [])].flatMap(partsOf),
];

describe('docs/commands.md', () => {
  const text = page('commands.md');

  it('says of a command who may send it, its fields and its second key', () => {
    expect(cellsOf(text, 'Withdraw').slice(1, 5)).toEqual([
      ' `Withdraw` † ',
      ' Pays money out of an account (R5). ',
      ' `account`, `amount`, `reference`? ',
      ' above `approvalAbove` ',
    ]);
  });

  it('names every nested field and every reason for refusal', () => {
    const names = [...Object.values(commandSchemas()).flatMap(partsOf), ...REFUSAL_REASONS];
    expect(names.filter((name) => !new RegExp(`[\`.]${name}\``).test(text))).toEqual([]);
  });
});

it.each(Object.entries(IMPORT_KINDS))('docs/files.md gives the columns of %s', (kind, type) => {
  expect(cellsOf(page('files.md'), kind)[3].match(/\w+/g)).toEqual(ownFields(type).map(([key]) => key));
});
