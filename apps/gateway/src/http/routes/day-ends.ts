import type { BrokerId, JalaliDate } from '@payapay/kernel';
import { DateText, OnlyBroker, PageParameters } from '../parameters';

export class DayParameters extends PageParameters {
  @DateText('The last day end unless given.') date?: JalaliDate;
}

export class BrokerDayParameters extends DayParameters {
  @OnlyBroker() broker?: BrokerId;
}

/** What a 404 says that there is none of. */
export const dayEnd = (date?: JalaliDate): string => (date === undefined ? 'day end yet' : `day end on ${date}`);
