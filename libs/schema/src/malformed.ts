import { shortened, Unreadable } from '@payapay/kernel';

/** Input that is no command. It is answered at the edge, and never reaches the log. */
export class Malformed extends Error {
  override readonly name = 'Malformed';

  /**
   * @param field The path to what is wrong, such as `sessions[0].open`; empty if it is the input as a whole.
   * @param problem Reads on from the field's name: "is missing".
   */
  constructor(
    readonly field: string,
    readonly problem: string,
  ) {
    super(`${field === '' ? 'the command' : field} ${problem}`);
  }
}

/** An error met in one part of an object or a list, with that part put at the head of its path. */
export function within(part: string | number, error: unknown): unknown {
  const head = typeof part === 'number' ? `[${part}]` : shortened(part) || '""';
  if (error instanceof Unreadable) return new Malformed(head, error.message);
  if (!(error instanceof Malformed)) return error;
  const joint = error.field === '' || error.field.startsWith('[') ? '' : '.';
  return new Malformed(head + joint + error.field, error.problem);
}

/** For a check across fields. */
export function insist(holds: boolean, path: string, problem: string): asserts holds {
  if (!holds) throw new Malformed(path, problem);
}

/** A check that an object gives at least one of some optional fields. */
export const someOf =
  (...fields: string[]) =>
  (given: object): void =>
    insist(
      fields.some((field) => field in given),
      fields[0] ?? '',
      `is missing: give at least one of ${fields.join(', ')}`,
    );
