import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { whatIfInput } from '@payapay/api';
import { commandSchemas, readCommand } from '@payapay/input';
import { COMMAND_TYPES, DECLARATIONS } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import { ROOT } from '@payapay/testing/processes';
import { valueOf } from '../../apps/console/src/commands/draft';
import { COMMAND_MENU, EXPLAIN_LABELS, FORM_COMMANDS } from '../../apps/console/src/words/declared';
import { CHOICES, FIELDS } from '../../apps/console/src/words/fields';
import { KEYWORDS } from '../../apps/console/src/words/keywords';

const WORDS = join(ROOT, 'apps/console/src/words');
const places = (text: string) => (text.match(/\{\w+\}/g) ?? []).sort();

const isFaulty = ([en, fa]: string[]) =>
  !/^[^\u0600-\u06ff]+$/.test(en) || !/[ا-ی]/.test(fa) || /[يك]/.test(fa) || `${places(en)}` !== `${places(fa)}`;

const commandLists = new Set<unknown>([FORM_COMMANDS, ...COMMAND_MENU.map(({ commands }) => commands)]);

function phrasesIn(value: unknown): string[][] {
  if (Array.isArray(value) && typeof value[0] === 'string') return commandLists.has(value) ? [] : [value];
  return typeof value === 'object' ? Object.values(value).flatMap(phrasesIn) : [];
}

it('has every text in both languages, with the same places for values', async () => {
  const phrases = phrasesIn(await Promise.all(readdirSync(WORDS).map((file) => import(join(WORDS, file)))));
  expect(phrases.length).toBeGreaterThan(700);
  // `posting` is only a place, for the name of its event.
  expect(EXPLAIN_LABELS.posting).toEqual(['{event}', '{event}']);
  expect(phrases.filter(isFaulty)).toEqual([EXPLAIN_LABELS.posting]);
});

it('lists every command in its menu, but for IssueKey', () => {
  const listed = COMMAND_MENU.flatMap(({ commands }) => commands);
  expect(COMMAND_TYPES.filter((type) => !listed.includes(type))).toEqual(['IssueKey']);
});

it('names every field and choice of a form', () => {
  const unnamed = ({ properties = {}, items, oneOf = [], enum: choices = [] }: JsonSchema): string[] => [
    ...choices.filter((choice) => !(choice in CHOICES)),
    ...Object.keys(properties).filter((name) => !(name in FIELDS)),
    ...[...Object.values(properties), ...oneOf, ...(items ? [items] : [])].flatMap(unnamed),
  ];
  expect([...Object.values(commandSchemas()), whatIfInput.schema].flatMap(unnamed)).toEqual(['IssueKey']);
});

it('names every field and choice that the log can hold', () => {
  const unnamed = ({ properties = {}, items, oneOf = [], anyOf = [], enum: choices = [] }: JsonSchema): string[] => [
    ...choices.filter((choice) => typeof choice === 'string' && !(choice in KEYWORDS)),
    ...Object.keys(properties).filter((name) => !(name in FIELDS)),
    ...[...Object.values(properties), ...oneOf, ...anyOf, ...(items ? [items] : [])].flatMap(unnamed),
  ];
  const events = Object.values(DECLARATIONS).map(({ fields }) => ({ properties: fields }) as JsonSchema);
  expect([...new Set(events.flatMap(unnamed))]).toEqual([]);
});

it('turns what is typed into a nested form into a command, leaving out what is blank', () => {
  const typed = {
    ...{
      type: 'DefineProduct',
      product: ' 1,000 ',
      rulebook: 'ime-futures',
      asset: 'X',
      size: '۱٬۰۰۰',
      tick: '5',
      band: '',
    },
    sessions: [{ days: ['sat'], open: '۱۰:۰۰', close: '15:00', preOpen: ' ' }, undefined],
    margin: { method: 'value', rate: '۰٫۲', bracket: '10,000' },
    limits: { natural: { contracts: '50' }, legal: {} },
    delivery: { spotDifference: 'false' },
    fees: { trade: { broker: '' } },
  };
  expect(readCommand(valueOf(commandSchemas().DefineProduct, typed)).command).toEqual({
    ...{ type: 'DefineProduct', product: '1,000', rulebook: 'ime-futures', asset: 'X', size: 1000n, tick: 5n },
    sessions: [{ days: ['sat'], open: '10:00', close: '15:00' }],
    margin: { method: 'value', rate: '0.2', bracket: 10_000n },
    limits: { natural: { contracts: 50n } },
    delivery: { spotDifference: false },
  });
});
