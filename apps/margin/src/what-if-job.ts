// A reader thread's job: the what-if, on the extract that margin's own thread has taken.
import { toJson } from '@payapay/messages';
import { type WhatIfExtract, whatIfOn } from './rules/what-if/what-if';

export const work = (extract: WhatIfExtract): string => toJson(whatIfOn(extract));
