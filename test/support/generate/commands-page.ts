import { commandSchemas } from '@payapay/input';
import { COMMAND_TYPES, type CommandType, DECLARATIONS, SECTIONS } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';

const SCHEMAS = commandSchemas();

const table = (heads: string[], rows: string[][]): string =>
  [`| ${heads.join(' | ')} |`, `|${'---|'.repeat(heads.length)}`, ...rows.map((row) => `| ${row.join(' | ')} |`)].join(
    '\n',
  );

/** An object's fields, each with its choices. One that `isListed` leaves out is said elsewhere on the page. */
function fieldList({ properties = {}, required = [] }: JsonSchema, isListed = (_key: string): boolean => true): string {
  const fields = Object.entries(properties).filter(([key]) => isListed(key));
  const texts = fields.map(([key, { enum: own, items }]) => {
    const choices = own ?? items?.enum;
    return `\`${key}\`${required.includes(key) ? '' : '?'}${choices ? ` (${choices.join(', ')})` : ''}`;
  });
  return texts.join(', ') || 'none';
}

function secondKeyOf(type: CommandType): string {
  const { secondKey, sentBy } = DECLARATIONS[type];
  if (secondKey === undefined) return sentBy === 'broker' ? 'if an operator sends it' : 'always';
  if (secondKey === 'aboveThreshold') return 'above `approvalAbove`';
  return `${'when' in secondKey ? 'Not always' : 'Never'}. ${secondKey.atOnce}`;
}

function commandRow(type: CommandType): string[] {
  const { about, sentBy, reason } = DECLARATIONS[type];
  const isListed = (key: string): boolean =>
    key !== 'type' && key !== 'at' && (key !== 'reason' || reason === 'required');
  return [
    `\`${type}\`${sentBy === 'broker' ? ' †' : ''}`,
    about,
    fieldList(SCHEMAS[type], isListed),
    secondKeyOf(type),
  ];
}

/** A row for each field that has parts. Fields with the same parts share one. */
function partRows({ properties = {} }: JsonSchema, within = ''): string[][] {
  const rows = new Map<string, { paths: string[]; inner: string[][] }>();
  for (const [key, field] of Object.entries(properties)) {
    const whole = [field, field.items, ...(field.oneOf ?? [])].find((form) => form?.properties);
    if (!whole) continue;
    const parts = (field.items ? 'A list, each with ' : field.oneOf ? 'A count, or ' : '') + fieldList(whole);
    const row = rows.get(parts) ?? { paths: [], inner: within === '' ? partRows(whole, `${key}.`) : [] };
    rows.set(parts, { ...row, paths: [...row.paths, `\`${within}${key}\``] });
  }
  return [...rows].flatMap(([parts, { paths, inner }]) => [[paths.join(', '), parts], ...inner]);
}

function tableNamed(name: string): string {
  if (name === 'terms') return table(['Field', 'Parts'], partRows(SCHEMAS.DefineProduct));
  const types = COMMAND_TYPES.filter((type) => DECLARATIONS[type].section === name);
  return table(['Command', 'Does', 'Fields', 'Second key'], types.map(commandRow));
}

/** docs/commands.md with its tables made from the declarations. Each stands under a comment that names it. */
export function withCommandTables(page: string): string {
  for (const name of [...Object.keys(SECTIONS), 'terms']) {
    const place = new RegExp(`(<!-- generated: ${name} -->\\n)(\\|.*\\n)*`);
    if (!place.test(page)) throw new Error(`docs/commands.md has no place for the table of ${name}`);
    page = page.replace(place, (_all, comment: string) => `${comment}${tableNamed(name)}\n`);
  }
  return page;
}
