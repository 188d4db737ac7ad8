import { type Rials, sumOf } from '@payapay/kernel';
import { type IdRule, object, type Paths, pathsTo, type Traits, valuesAt } from '@payapay/schema';
import type { Role } from '../gateway';
import {
  type Command,
  type CommandType,
  DECLARATIONS,
  type Event,
  type EventType,
  type RecordedCommand,
} from './types';

const isCommandType = (type: string): type is CommandType => DECLARATIONS[type as EventType].kind === 'command';

export const COMMAND_TYPES: readonly CommandType[] = Object.keys(DECLARATIONS)
  .filter(isCommandType)
  .sort((a, b) => DECLARATIONS[a].rank - DECLARATIONS[b].rank);

const commandTypes: ReadonlySet<string> = new Set(COMMAND_TYPES);

export const isCommand = (event: Event): event is Event<CommandType> => commandTypes.has(event.type);

/** The command that an event is, or that it holds because the gateway refused it or made it wait for approval. */
export function commandIn(event: Event): RecordedCommand | undefined {
  if (event.type === 'CommandRefused' || event.type === 'ApprovalAsked') return event.command;
  return isCommand(event) ? event : undefined;
}

/** An operator may send anything, an auditor nothing, and a broker what concerns its own clients. */
export const maySend = (role: Role, type: CommandType): boolean =>
  role === 'operator' || role === DECLARATIONS[type].sentBy;

/** For each command, where it has values for which `pick` gives something. */
export const pathsInCommands = <Found>(
  pick: (traits: Traits) => Found | undefined,
): Map<CommandType, Paths<Found> | undefined> =>
  new Map(COMMAND_TYPES.map((type) => [type, pathsTo(object(DECLARATIONS[type].fields), pick)]));

const idPaths = pathsInCommands(({ id }) => id);
const moneyPaths = pathsInCommands(({ isMoney }) => isMoney);

/** The ids that a command gives or implies by another field, each with what it must name. */
export function idsIn(command: Command): [id: string, rule: IdRule][] {
  const paths = idPaths.get(command.type);
  const ids = valuesAt(paths, command) as [string, IdRule][];
  const fields: Record<string, unknown> = command;
  for (const [key, within] of paths?.fields ?? []) {
    if (within.fields || within.found.defaultsTo === undefined || fields[key] !== undefined) continue;
    ids.push([fields[within.found.defaultsTo] as string, within.found]);
  }
  return ids;
}

/** The sum of all the money that a command names. */
export const moneyIn = (command: Command): Rials =>
  sumOf(valuesAt(moneyPaths.get(command.type), command), ([amount]) => amount as Rials);
