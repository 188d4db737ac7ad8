import type * as Api from '@payapay/api';
import type { IsDistinct } from '@payapay/kernel';
import type * as Messages from '@payapay/messages';

/** Rials, a price or a count, as a request gives it: a whole number up to 2^53, or a string of digits. */
export type Amount = number | string;

/** A value as a program writes it in JSON. A position limit may be a bare count. */
type Written<T> = T extends bigint
  ? Amount
  : IsDistinct<T> extends true
    ? string
    : T extends object
      ? { [Key in keyof T]: Written<T[Key]> } | (T extends Messages.PositionLimit ? Amount : never)
      : T;

export type CommandType = Messages.CommandType;

/**
 * A command as `POST /v1/commands` and a scenario file take it; `Command<'PlaceOrder'>` is one kind. `at` counts only
 * on a simulated clock. `reason` is free text for the log, which emergency measures and corrections must give.
 */
export type Command<Type extends CommandType = CommandType> = {
  [T in Type]: Written<
    { type: T; at?: string } & Messages.CommandFields[T] &
      (T extends Messages.ReasonedCommandType ? { reason: string } : { reason?: string })
  >;
}[Type];

/** The commands that a broker's key may send. */
export type BrokerCommand = Command<Messages.BrokerCommandType>;

/** The body of `POST /v1/margin/what-if`. */
export type WhatIfQuestion = Written<Api.WhatIfQuestion>;
