import type { Reply } from '@payapay/api';
import type { Answer } from '@payapay/routes';
import type * as Audit from '@payapay/audit';
import type * as Api from '@payapay/api';
import type * as Topics from '@payapay/topics';
import type { Caller, CommandType, Wire } from '@payapay/messages';

/** What the routes answer, from the server's own types. */

export type Me = Caller & { commands: CommandType[] };
export type Clock = Api.ClockView;
export type Timetable = Api.TimetableView;
export type Services = Answer<'/v1/services'>;
export type Approval = Answer<'/v1/approvals'>['items'][number];
export type Complaint = Answer<'/v1/complaints'>['items'][number];
export type Contract = Wire<Api.ContractView & Partial<Api.LiveFigures>>;
export type Book = Record<'bids' | 'asks', Wire<Api.DepthLevel>[]>;
export type Account = Wire<Api.AccountView> & { next?: string };
export type AccountDay = Wire<Topics.AccountLine>;
export type Preview = Wire<Api.DayEndPreview>;
export type WhatIf = Wire<Api.WhatIfAnswer>;
export type PriceMove = Wire<Api.PriceMoveAnswer> & { next?: string };
export type EventRow = Wire<Audit.EventRow>;
export type StateAt = Wire<Audit.StateAt>;

/** The reply to a command or to its dry run. */
export type Verdict = Reply & { messageFa?: string };

export type Reported<Query extends keyof Api.ReportQueries> = NonNullable<ReturnType<Api.ReportQueries[Query]>>;
export type Listed<Item> = { items: Item[]; next?: string };
