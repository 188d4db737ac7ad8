import type { RecordedCommand } from './commands';
import type { Event } from './events';

/** The command that an event is, or that it holds because the gateway refused it or made it wait for approval. */
export function commandIn(event: Event): RecordedCommand | undefined {
  if (event.type === 'CommandRefused' || event.type === 'ApprovalAsked') return event.command;
  return 'by' in event && event.type !== 'CallMet' ? event : undefined;
}
