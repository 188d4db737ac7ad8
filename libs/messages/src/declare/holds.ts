import type { MeaningOf } from '@payapay/kernel';

/** The meanings of all the distinct values within a type, such as `'AccountId' | 'Rials'`. */
type MeaningsIn<T> = T extends string | bigint
  ? MeaningOf<T>
  : T extends readonly (infer Item)[]
    ? MeaningsIn<Item>
    : T extends object
      ? { [Key in keyof T]-?: MeaningsIn<T[Key]> }[keyof T]
      : never;

/** Makes a part of a declaration required, if its message holds values of all the given meanings. */
export type RequiredWith<Values, Meanings extends string, Part extends string> = NoInfer<
  [Meanings] extends [MeaningsIn<Values>] ? Record<Part, unknown> : unknown
>;
