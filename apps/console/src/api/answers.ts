import type { ApprovalView, ServiceView } from '@payapay/apps/gateway/http';
import type * as Audit from '@payapay/audit';
import type * as Messages from '@payapay/messages';
import type { Caller, CommandType, Reply, Wire } from '@payapay/messages';

/** What the routes answer, from the server's own types. */

export type Me = Caller & { commands: CommandType[] };
export type Clock = Messages.ClockView;
export type Timetable = Messages.TimetableView;
export type Services = { items: ServiceView[]; waiting: string[] };
export type Approval = Wire<ApprovalView>;
export type Complaint = Messages.ComplaintView;
export type Contract = Wire<Messages.ContractView & Partial<Messages.LiveFigures>>;
export type Book = Record<'bids' | 'asks', Wire<Messages.DepthLevel>[]>;
export type Account = Wire<Messages.AccountView> & { next?: string };
export type AccountDay = Wire<Messages.AccountLine>;
export type Preview = Wire<Messages.DayEndPreview>;
export type WhatIf = Wire<Messages.WhatIfAnswer>;
export type PriceMove = Wire<Messages.PriceMoveAnswer> & { next?: string };
export type EventRow = Wire<Audit.EventRow>;
export type StateAt = Wire<Audit.StateAt>;

/** The reply to a command or to its dry run. */
export type Verdict = Reply & { messageFa?: string };

export type Reported<Query extends keyof Messages.ReportQueries> = NonNullable<
  ReturnType<Messages.ReportQueries[Query]>
>;
export type Listed<Item> = { items: Item[]; next?: string };
