import type { EventRow } from '../../api/answers';
import { whollyPersian } from '../../persian-sentence';
import { labelOfName } from '../../words/keywords';
import type { Language } from '../../words/phrase';

/** The row has columns of its own for these. */
const IN_COLUMNS = ['type', 'by', 'idempotency'];

/** An event's fields as the log's table shows them, with its sentence in the reader's language. */
export function detailsOf({ event, messageFa }: EventRow, language: Language): object {
  const fields: Record<string, unknown> = Object.fromEntries(
    Object.entries(event).filter(([name]) => !IN_COLUMNS.includes(name)),
  );
  // Elsewhere `by` and `reason` hold what people chose. Here they are keywords.
  if (event.type === 'CallMet') fields.metBy = event.by;
  if (event.type === 'Refused' || event.type === 'CommandRefused') {
    fields.refusal = event.reason;
    delete fields.reason;
  }
  if (language === 'en' || messageFa === undefined) return fields;
  const message = whollyPersian(messageFa, labelOfName);
  return 'grounds' in event ? { ...fields, grounds: { ...event.grounds, message } } : { ...fields, message };
}
