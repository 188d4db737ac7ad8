import { type AccountId, type BrokerId, invariant, type Units } from '@payapay/kernel';
import { type IdKind, object, pathsTo, traitsOf } from '@payapay/schema';
import type { CorrectionKind, Decider, Destination, EventDeclaration, Posting, Writer } from '../declare';
import type { BankEntryKind } from '../margin';
import { COMMAND_TYPES } from './commands';
import { DECLARATIONS, type Event, type EventSentTo, type EventType, type PostingEvent, type UnitEvent } from './types';

export const EVENT_TYPES = Object.keys(DECLARATIONS) as readonly EventType[];

/** The types of event, other than commands, whose declarations pass a test. */
function typesWhere<Type extends EventType>(passes: (declaration: EventDeclaration) => boolean): Type[] {
  return EVENT_TYPES.filter((type): type is Type => {
    const declaration = DECLARATIONS[type];
    return declaration.kind === 'event' && passes(declaration);
  });
}

const asked = new Map<EventType, readonly Decider[]>();
for (const type of EVENT_TYPES) {
  const declaration = DECLARATIONS[type];
  const services = declaration.kind === 'event' ? declaration.answeredBy : [declaration.handledBy];
  const deciders = services.filter((service) => service !== 'gateway');
  if (deciders.length > 0) asked.set(type, deciders);
}

/** Who must answer an event of this type, if anyone, in the order of their turns. */
export const askedBy = (type: EventType): readonly Decider[] | undefined => asked.get(type);

/** Whether a service's turn may hold an event of this type, which may be one that no release knows. */
export function mayWrite(writer: Writer, type: string): boolean {
  if (!Object.hasOwn(DECLARATIONS, type)) return false;
  const declaration = DECLARATIONS[type as EventType];
  return declaration.kind === 'command' ? writer === 'gateway' : declaration.writtenBy.includes(writer);
}

export const POSTING_TYPES: readonly PostingEvent['type'][] = typesWhere(
  ({ postings }) => typeof postings === 'function',
);
export const UNIT_TYPES: readonly UnitEvent['type'][] = typesWhere(
  ({ unitsGained }) => typeof unitsGained === 'function',
);

const postingTypes: ReadonlySet<string> = new Set(POSTING_TYPES);

export const isPostingEvent = (event: Event): event is PostingEvent => postingTypes.has(event.type);

const bankEntryTypes: ReadonlySet<string> = new Set(
  COMMAND_TYPES.flatMap((type) => DECLARATIONS[type].bankEntry ?? []),
);

/** Whether it books a command's money, which came from the bank or went to it. */
export const isBankEntry = (event: Event): event is Event<BankEntryKind> => bankEntryTypes.has(event.type);

/** The double entries behind an event. Margin's ledger, the reports and the audit all read them here. */
export const postingsOf = (event: PostingEvent): Posting[] =>
  (DECLARATIONS[event.type].postings as (event: PostingEvent) => Posting[])(event);

export function correctionOf(event: PostingEvent): CorrectionKind | undefined {
  const { correction } = DECLARATIONS[event.type];
  return correction === 'none' ? undefined : correction;
}

/** By how much an event changes its account's holding of its asset. */
export const unitsGained = (event: UnitEvent): Units =>
  (DECLARATIONS[event.type].unitsGained as (event: UnitEvent) => Units)(event);

export const typesSentTo = (to: Destination): EventType[] => typesWhere(({ topics }) => topics.includes(to));

/** The one field of an event that holds an id of a kind, if there is one. */
function onlyField(type: EventType, kind: IdKind): string | undefined {
  const { fields } = DECLARATIONS[type];
  const holding = pathsTo(object(fields), ({ id }) => (id?.kind === kind ? id : undefined))?.fields ?? [];
  const [key] = holding[0] ?? [];
  const isPlain = key === undefined || traitsOf(fields[key] ?? object({})).id !== undefined;
  invariant(holding.length <= 1 && isPlain, `${type}, which goes to one broker, names at most one ${kind}`);
  return key;
}

const ownerFields = new Map(
  typesSentTo('ownBroker').map((type) => [
    type,
    { account: onlyField(type, 'account'), broker: onlyField(type, 'broker') },
  ]),
);

/** Whom an event for `ownBroker` concerns: an account, or else a broker itself. */
export function ownerOf(event: EventSentTo<'ownBroker'>): { account?: AccountId; broker?: BrokerId } {
  const { account = '', broker = '' } = ownerFields.get(event.type) ?? {};
  const ids = event as Partial<Record<string, string>>;
  return { account: ids[account], broker: ids[broker] };
}
