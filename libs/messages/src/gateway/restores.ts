import { about, integer } from '@payapay/schema';
import { eventOf } from '../declare';

const event = eventOf('gateway');

export const RESTORES = {
  MarketRestored: event({
    label: ['Market restored', 'بازار از پشتیبان بازیابی شد'],
    about: 'The market goes on from a backup, so whatever had followed the entry before this one is lost.',
    fields: {
      mark: about(integer, 'When it was restored, in microseconds since 1970. Every feed goes on from this `seq`.'),
    },
    answeredBy: [],
    topics: [],
  }),
};
