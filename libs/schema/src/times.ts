import {
  type JalaliDate,
  type Moment,
  readDate,
  readMoment,
  readTime,
  type TimeOfDay,
  type Timestamp,
  timestampOf,
} from '@payapay/kernel';
import { refined, textInput } from './reader';
import { named, valueType } from './traits';

export const date = named(
  'JalaliDate',
  valueType<JalaliDate>(
    { description: 'A Jalali date.', type: 'string', pattern: '^[0-9]{4}/[0-9]{2}/[0-9]{2}$' },
    {
      input: textInput('date', 'a date such as "1402/01/20"', readDate, {
        description: 'A Jalali date, such as 1402/01/20.',
      }),
    },
  ),
);

export const timeOfDay = valueType<TimeOfDay>(
  { type: 'string' },
  {
    input: textInput('time', 'a time of day such as "10:05"', readTime, {
      description: 'A time of day in Tehran, such as 10:05.',
    }),
  },
);

const typedTimestamp = textInput('time', 'a time such as "1402/01/20 10:05"', readMoment, {
  description: 'Tehran time, such as 1402/01/20 10:05, or ISO 8601 with an offset.',
});

export const timestamp = named(
  'Timestamp',
  valueType<Timestamp>(
    { description: 'Tehran time.', type: 'string', pattern: '^[0-9/]{10} [0-9:]{8}\\.[0-9]{3}$' },
    { input: refined(typedTimestamp, timestampOf) },
  ),
);

/** A command's `at`. It is only ever read: the log keeps the time with the entry. */
export const moment = valueType<Moment>(
  { type: 'integer' },
  {
    input: textInput('time', 'a time such as "1402/01/20 10:05:00"', readMoment, {
      description: 'Tehran time, such as 1402/01/20 10:05:00, or ISO 8601 with an offset. Only for a simulated clock.',
    }),
  },
);
