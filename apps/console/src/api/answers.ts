import type { AnswerAt, Schemas } from '@payapay/client';

// Short names for the generated types that the pages pass about.

export type Me = AnswerAt<'/v1/me'>;
export type Clock = AnswerAt<'/v1/clock'>;
export type Timetable = AnswerAt<'/v1/timetable'>;
export type Account = AnswerAt<'/v1/accounts/{account}'>;
export type WhatIf = AnswerAt<'/v1/margin/what-if'>;
export type Approval = Schemas['Approval'];
export type Complaint = Schemas['Complaint'];
export type Contract = Schemas['Contract'];
export type AccountDay = Schemas['DayInForce'];
export type EventRow = Schemas['EventRow'];
/** The reply to a command or to its dry run. */
export type Verdict = Schemas['Reply'];
