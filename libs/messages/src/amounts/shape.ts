/** Marks a field that is a bigint in memory and a digit string in JSON. */
export const A = 'amount';

type Keys<T> = T extends unknown ? keyof T : never;
type Field<T, Key> = T extends unknown ? (Key extends keyof T ? NonNullable<T[Key]> : never) : never;
type HoldsAmounts<T> = T extends bigint
  ? true
  : T extends string
    ? never
    : T extends readonly (infer Item)[]
      ? HoldsAmounts<Item>
      : T extends object
        ? { [Key in keyof T]-?: HoldsAmounts<NonNullable<T[Key]>> }[keyof T]
        : never;

/** Exactly the paths to a type's bigints, so the compiler refuses a table that misses or invents one. */
export type ShapeOf<T> = [T] extends [bigint]
  ? typeof A
  : [T] extends [readonly (infer Item)[]]
    ? ShapeOf<Item>
    : { [Key in Keys<T> as [HoldsAmounts<Field<T, Key>>] extends [never] ? never : Key]: ShapeOf<Field<T, Key>> };

export type Shape = typeof A | { readonly [field: string]: Shape };
