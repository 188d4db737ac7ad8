import { type CSSProperties, Fragment, type ReactNode } from 'react';
import type { Timetable } from '../../api/answers';
import { digitsIn, secondOfDay } from '../../format';
import { useLanguage } from '../../language';
import { Empty } from '../../parts/states';
import { Id, Text, When } from '../../parts/values';
import { DAY } from '../../words/pages';

const HOUR = 3600;

/** Each product's session as a bar over the hours, with the clock and the day end across them all. */
export function Timeline({ of: { sessions, dayEnd }, now }: { of: Timetable; now?: string }): ReactNode {
  const language = useLanguage();
  if (sessions.length === 0) return <Empty of={DAY.noSessions} />;
  const times = [now, dayEnd, ...sessions.flatMap(({ start, close }) => [start, close])].flatMap((time) =>
    time ? secondOfDay(time) : [],
  );
  const [first, last] = [Math.floor(Math.min(...times) / HOUR), Math.floor(Math.max(...times) / HOUR) + 1];
  const place = (second: number): string => `${(100 * (second / HOUR - first)) / (last - first)}%`;
  const between = (from = '', to = from): CSSProperties =>
    ({ '--from': place(secondOfDay(from)), '--to': place(secondOfDay(to)) }) as CSSProperties;
  return (
    <div className="timeline">
      <span />
      <div className="track note" aria-hidden>
        {Array.from({ length: last - first + 1 }, (_, index) => (
          <span key={index} className="hour" style={{ '--from': place((first + index) * HOUR) } as CSSProperties}>
            {digitsIn(`${first + index}`, language)}
          </span>
        ))}
      </div>
      {sessions.map(({ product, start, open, closingCall, close }) => (
        <Fragment key={product}>
          <span className="together">
            <Id of={product} />
            <span className="note">
              <When of={open} part="minute" /> – <When of={close} part="minute" />
            </span>
          </span>
          <div className="track">
            {start !== open && <span className="period auction" style={between(start, open)} />}
            <span className="period" style={between(open, closingCall ?? close)} />
            {closingCall && closingCall !== close && (
              <span className="period auction" style={between(closingCall, close)} />
            )}
            {dayEnd && <span className="end" style={between(dayEnd)} />}
            {now && <span className="now" style={between(now)} />}
          </div>
        </Fragment>
      ))}
      <span />
      <p className="note legend">
        <span className="swatch now" />
        <Text of={DAY.now} /> <When of={now} part="minute" />
        <span className="swatch end" />
        <Text of={DAY.dayEnd} /> <When of={dayEnd} part="minute" />
        <span className="swatch auction" />
        <Text of={DAY.auction} />
      </p>
    </div>
  );
}
