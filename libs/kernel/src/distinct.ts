declare const meaning: unique symbol;

/**
 * A bigint or a string that means one thing, and does not pass for another: a `Price` is no `Quantity`, and an
 * `AccountId` no `BrokerId`. A literal or the result of arithmetic takes the meaning of the place where it is put, so
 * formulas need no casts. Nothing of this exists at run time.
 */
export type Distinct<Value, Meaning extends string> = Value & { readonly [meaning]?: Meaning };

/** Whether a type is one of the distinct ones. */
export type IsDistinct<T> = typeof meaning extends keyof T ? true : false;

/** What a distinct type means, such as `'Rials'`; `never` for any other type. */
export type MeaningOf<T> = typeof meaning extends keyof T ? NonNullable<T[typeof meaning]> : never;
