/** Something a clearing house lives by does not hold. The process must stop before it records anything more. */
export class BrokenInvariant extends Error {
  override readonly name = 'BrokenInvariant';
}

export function invariant(holds: boolean, what: string): asserts holds {
  if (!holds) throw new BrokenInvariant(`Expected that ${what}`);
}

/** A value that earlier events guarantee. */
export function known<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new BrokenInvariant(`Expected to know ${what}`);
  return value;
}
