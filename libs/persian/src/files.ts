import { sentence } from '@payapay/messages';
import { OF_CELLS } from './file-remarks/cells';
import { OF_RECORDS } from './file-remarks/records';
import { OF_SHEETS } from './file-remarks/sheets';
import { translator } from './translator';

const LEFT_OUT = /^Left out (.+?): (.+)\.$/s;

/** The two halves of a note on rows that are left out: which, and why. */
const halfInPersian = translator([
  sentence('row {row}', 'سطر {row}'),
  sentence('rows {rows}', 'سطرهای {rows}'),
  sentence('rows {rows} and {count} more', 'سطرهای {rows} و {count} سطر دیگر'),
  sentence('a total', 'سطر جمع'),
  sentence('an opening balance', 'مانده آغاز دوره'),
  sentence('a closing balance', 'مانده پایان دوره'),
  sentence('a summary', 'سطر خلاصه'),
  sentence('hidden or filtered out', 'پنهان یا فیلترشده'),
  sentence('column {column} is empty', 'ستون {column} خالی است'),
  sentence('column {column} says {text}', 'ستون {column} مقدار {text} دارد'),
]);

const wholeInPersian = translator([...OF_CELLS, ...OF_SHEETS, ...OF_RECORDS]);

/** A fault or a note of a file in Persian, with the same figures; nothing if no sentence fits it. */
export function fileRemarkInPersian(remark: string): string | undefined {
  const [rows, reason] = LEFT_OUT.exec(remark)?.slice(1).map(halfInPersian) ?? [];
  return rows && reason ? `${rows} کنار گذاشته شد: ${reason}.` : wholeInPersian(remark);
}
