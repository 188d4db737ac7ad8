import { MINUTE, type Moment, SECOND } from './moment';

let wallClock: Intl.DateTimeFormat | undefined;
/** The offset changes only on the minute, and looking it up costs as much as an order does. */
let latest = { minute: NaN, offset: 0 };

function offsetAt(unixMilliseconds: number): number {
  wallClock ??= new Intl.DateTimeFormat('en-US', { timeZone: 'Asia/Tehran', timeZoneName: 'longOffset' });
  const [, hours = 0, minutes = 0, seconds = 0] =
    /GMT\+(\d+):(\d+)(?::(\d+))?/.exec(wallClock.format(unixMilliseconds)) ?? [];
  return (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * SECOND;
}

/** What Tehran's wall clock showed at a Unix time. Until 1401 it kept summer time. */
export function tehranMoment(unixMilliseconds: number): Moment {
  const minute = Math.floor(unixMilliseconds / MINUTE);
  if (minute !== latest.minute) latest = { minute, offset: offsetAt(unixMilliseconds) };
  return unixMilliseconds + latest.offset;
}
