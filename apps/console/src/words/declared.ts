// The words that the libraries declare. Vite runs this file when it builds, and bundles its exports as JSON, so they
// must be plain data. The libraries themselves never reach the browser.
import type { Phrase } from '@payapay/kernel';
import {
  COMMAND_TYPES,
  type CommandType,
  DECLARATIONS,
  EVENT_TYPES,
  type EventType,
  SECTIONS,
} from '@payapay/messages';
import type { Phrases } from './phrase';

export { LABELS as EXPLAIN_LABELS } from '@payapay/audit/labels';

/** The label of all that a log can hold: commands, steps and events. */
export const EVENTS = Object.fromEntries(
  EVENT_TYPES.map((type) => [type, DECLARATIONS[type].label]),
) as Phrases<EventType>;

/** The commands that have a form. A new key's secret must never pass through a page, so `IssueKey` has none. */
export const FORM_COMMANDS: CommandType[] = COMMAND_TYPES.filter((type) => type !== 'IssueKey');

export const COMMAND_MENU: { heading: Phrase; commands: CommandType[] }[] = Object.entries(SECTIONS).map(
  ([section, heading]) => ({
    heading,
    commands: FORM_COMMANDS.filter((type) => DECLARATIONS[type].section === section),
  }),
);
