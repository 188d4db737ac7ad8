// The words that the libraries declare. Vite runs this file when it builds, and bundles its exports as JSON, so they
// must be plain data. The libraries themselves never reach the browser.
import type { Phrase } from '@payapay/kernel';
import {
  COMMAND_TYPES,
  type CommandType,
  DECLARATIONS,
  EVENT_TYPES,
  type EventType,
  marginTerms,
  SECTIONS,
} from '@payapay/messages';
import type { Phrases } from './phrase';

export { IMPORT_KINDS } from '@payapay/import/arguments';
export { LABELS as EXPLAIN_LABELS } from '@payapay/audit/labels';

/** The label of all that a log can hold: commands, steps and events. */
export const EVENTS = Object.fromEntries(
  EVENT_TYPES.map((type) => [type, DECLARATIONS[type].label]),
) as Phrases<EventType>;

/** The commands of the menu. `IssueKey` has a page of its own. */
export const FORM_COMMANDS: CommandType[] = COMMAND_TYPES.filter((type) => type !== 'IssueKey');

export const COMMAND_MENU: { heading: Phrase; commands: CommandType[] }[] = Object.entries(SECTIONS).map(
  ([section, heading]) => ({
    heading,
    commands: FORM_COMMANDS.filter((type) => DECLARATIONS[type].section === section),
  }),
);

/** By method of margin: the parts that not every method has, and whether this one must be given them. */
export const MARGIN_PARTS: Record<string, Record<string, { needed: boolean }>> = Object.fromEntries(
  marginTerms.anyOf.map(({ properties, required = [] }) => {
    const own = Object.keys(properties).filter((part) => !marginTerms.anyOf.every((each) => part in each.properties));
    const [method] = properties.method.enum as [string];
    return [method, Object.fromEntries(own.map((part) => [part, { needed: (required as string[]).includes(part) }]))];
  }),
);
