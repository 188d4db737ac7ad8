import { type Definitions, formsOf, LOWER_BOUNDS, type Schema, UPPER_BOUNDS } from './schema';

/** What a user's program does with a value. A message that it has `kept` was read, and must still fit the schema. */
export type Use = 'sent' | 'read' | 'kept';

const kindOf = (form: Schema): string => form.type ?? (form.enum ? typeof form.enum[0] : 'anything');
const tagOf = (form: Schema): string | undefined => form.properties?.type?.enum?.join();
const nameOf = (form: Schema): string => tagOf(form) ?? kindOf(form);
const shown = (value: unknown): string => JSON.stringify(value) ?? 'none';

/**
 * Finds what a user would miss in today's schema. Nothing may go or be narrowed. Fields, choices and types of message
 * may be added, since readers are told to pass over those that they do not know.
 */
export class SchemaComparison {
  /** The pairs of definitions that are being compared. One that holds itself, as a tree does, is compared once. */
  private readonly open = new Set<string>();

  constructor(
    private readonly use: Use,
    private readonly released: Definitions,
    private readonly today: Definitions,
  ) {}

  breaks(place: string, released: Schema, today: Schema): string[] {
    if (!released.$ref || !today.$ref) return this.breaksOfForms(place, released, today);
    const pair = `${released.$ref} ${today.$ref}`;
    if (this.open.has(pair)) return [];
    this.open.add(pair);
    const found = this.breaksOfForms(place, released, today);
    this.open.delete(pair);
    return found;
  }

  private breaksOfForms(place: string, released: Schema, today: Schema): string[] {
    const [before, now] = [formsOf(released, this.released), formsOf(today, this.today)];
    const added = now.filter((form) => !tagOf(form) && !before.some((was) => nameOf(was) === nameOf(form)));
    return [
      ...before.flatMap((was) => this.formBreaks(place, was, now)),
      ...(this.use === 'sent' ? [] : added.map((form) => `${place} may now be of type ${kindOf(form)}`)),
    ];
  }

  /** A released form lives on if any of today's holds it. Otherwise the nearest one's breaks are given. */
  private formBreaks(place: string, was: Schema, now: Schema[]): string[] {
    const tag = tagOf(was);
    const inner = tag ? `${place} ${tag}` : place;
    const [nearest] = now
      .filter((is) => nameOf(is) === nameOf(was))
      .map((is) => [...this.valueBreaks(inner, was, is), ...this.partBreaks(inner, was, is)])
      .sort((a, b) => a.length - b.length);
    return nearest ?? [tag ? `${inner} is gone` : `${place} is no longer of type ${kindOf(was)}`];
  }

  private *valueBreaks(place: string, was: Schema, is: Schema): Generator<string> {
    if (is.enum && !was.enum) yield `${place} is now only ${is.enum.map(shown).join(', ')}`;
    for (const value of was.enum ?? [])
      if (is.enum?.includes(value) === false) yield `${place} has lost ${shown(value)}`;
    const changed = [
      ...LOWER_BOUNDS.filter((bound) => (is[bound] ?? -Infinity) > (was[bound] ?? -Infinity)),
      ...UPPER_BOUNDS.filter((bound) => (is[bound] ?? Infinity) < (was[bound] ?? Infinity)),
    ] as (keyof Schema)[];
    if (is.pattern !== was.pattern && (is.pattern || this.use !== 'sent')) changed.push('pattern');
    if (was.default !== undefined && shown(is.default) !== shown(was.default)) changed.push('default');
    for (const keyword of changed)
      yield `${place} has ${keyword} ${shown(is[keyword])}, and had ${shown(was[keyword])}`;
  }

  private *partBreaks(place: string, was: Schema, is: Schema): Generator<string> {
    if (was.items || is.items) yield* this.breaks(`${place}[]`, was.items ?? {}, is.items ?? {});
    if (is.additionalProperties === false && was.additionalProperties !== false) yield `${place} takes no other fields`;
    for (const [name, released] of Object.entries(was.properties ?? {})) {
      const today = is.properties?.[name];
      if (!today) yield `${place}.${name} is gone`;
      else yield* this.breaks(`${place}.${name}`, released, today);
      const mayLack = today && was.required?.includes(name) && !is.required?.includes(name);
      if (mayLack && this.use !== 'sent') yield `${place}.${name} may now be absent`;
    }
    if (this.use === 'read') return;
    for (const name of is.required ?? []) if (!was.required?.includes(name)) yield `${place}.${name} is now required`;
  }
}
