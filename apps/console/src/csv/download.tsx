import type { Phrase } from '@payapay/kernel';
import { BYTE_ORDER_MARK } from '@payapay/kernel/spreadsheet';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { save } from '../api/client';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { useClock } from '../session';
import { CSV } from '../words/csv';
import { linesOf } from './cells';
import type { Pages } from './pages';

/** A worksheet holds 1,048,576, and drops the rest. */
const MOST_ROWS = 1_000_000;

interface DownloadProps<Row> {
  pages: Pages<Row>;
  /** Gives a table of some rows. */
  draw: (rows: Row[]) => ReactNode;
}

/** After the last heading before the button. */
function nameFor(button: Element, today: string): string {
  const heading = [...document.querySelectorAll('h1, h2, h3')].findLast(
    (each) => each.compareDocumentPosition(button) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  return `${`${heading?.textContent ?? ''} ${today}`.match(/[\p{L}\p{N}]+/gu)?.join('-')}.csv`;
}

/**
 * Saves a whole table, or nothing. Its rows are drawn outside the page and read back, so that the file says what the
 * table says, and no column is described twice.
 */
export function Download<Row>({ pages, draw }: DownloadProps<Row>): ReactNode {
  const [say, language, today = ''] = [useSay(), useLanguage(), useClock()?.now.slice(0, 10)];
  const [outside] = useState(() => document.createElement('div'));
  const [drawn, setDrawn] = useState<ReactNode>();
  const [work, setWork] = useState<AbortController>();
  const [count, setCount] = useState(0);
  const [failure, setFailure] = useState<Phrase>();
  useEffect(() => () => work?.abort(), [work]);

  async function saveAll(name: string, signal: AbortSignal): Promise<void> {
    let [headings, rowsSoFar] = ['', 0];
    const parts: string[] = [];
    for await (const rows of pages.read(signal)) {
      signal.throwIfAborted();
      rowsSoFar += rows.length;
      if (rowsSoFar > MOST_ROWS) return setFailure(CSV.tooLong);
      flushSync(() => setDrawn(draw(rows)));
      headings ||= linesOf(outside.querySelectorAll('thead tr'));
      parts.push(linesOf(outside.querySelectorAll('tbody tr')));
      setCount(rowsSoFar);
    }
    save(new Blob([BYTE_ORDER_MARK, headings, ...parts], { type: 'text/csv;charset=utf-8' }), name);
  }

  function start(button: Element): void {
    if (work) return;
    const started = new AbortController();
    setWork(started);
    setCount(0);
    setFailure(undefined);
    saveAll(nameFor(button, today), started.signal)
      .catch(() => setFailure(started.signal.aborted ? undefined : CSV.failed))
      .finally(() => [setWork, setDrawn].forEach((clear) => clear(undefined)));
  }

  return (
    <span className="download">
      <button type="button" className="quiet" aria-disabled={!!work} onClick={(event) => start(event.currentTarget)}>
        {say(CSV.download)}
      </button>
      {work && count > 0 && (
        <>
          <span className="note">{say(CSV.soFar, { rows: grouped(count, language) })}</span>
          <button type="button" className="quiet" onClick={() => work.abort()}>
            {say(CSV.stop)}
          </button>
        </>
      )}
      {failure && (
        <span className="down" role="alert">
          {say(failure)}
        </span>
      )}
      {createPortal(drawn, outside)}
    </span>
  );
}
