import { type Moment, SECOND } from './moment';

let wallClock: Intl.DateTimeFormat | undefined;

/** What Tehran's wall clock showed at a Unix time. Until 1401 it kept summer time. */
export function tehranMoment(unixMilliseconds: number): Moment {
  wallClock ??= new Intl.DateTimeFormat('en-US', { timeZone: 'Asia/Tehran', timeZoneName: 'longOffset' });
  const [, hours = 0, minutes = 0, seconds = 0] =
    /GMT\+(\d+):(\d+)(?::(\d+))?/.exec(wallClock.format(unixMilliseconds)) ?? [];
  return unixMilliseconds + (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * SECOND;
}
