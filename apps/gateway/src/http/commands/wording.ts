import type { Forecast, QuoteResult, Reply } from '@payapay/api';
import { type Refusal, refusalTextFor, type Warning } from '@payapay/messages';
import { inPersian, refusalInPersian } from '@payapay/persian';
import type { DryRunReply, Reply as ReplyWithPersian } from '@payapay/routes';
import type { Submission } from '../../sequencer/submission';

const withPersian = (warning: Warning): Warning & { messageFa?: string } => ({
  ...warning,
  messageFa: inPersian(warning.message),
});

function wordedRefusal<Given extends Refusal>(
  { caller, command }: Submission,
  given: Given,
): Given & { messageFa: string } {
  const orders = 'order' in command ? [command.order] : [];
  const refusal = { ...given, message: refusalTextFor(caller.broker, given.message, orders) };
  return { ...refusal, messageFa: refusalInPersian(refusal) };
}

const isRefused = (side: QuoteResult): side is QuoteResult & Refusal => !side.accepted;

/** A reply whose refusals name ids as its caller knows them, and in which each message has its Persian. */
export function worded(submission: Submission, reply: Reply | Forecast): ReplyWithPersian | DryRunReply {
  if (!reply.accepted) return wordedRefusal(submission, reply);
  const warned = reply.warnings ? { ...reply, warnings: reply.warnings.map(withPersian) } : reply;
  if (!('quotes' in warned)) return warned;
  return {
    ...warned,
    quotes: warned.quotes?.map((side) => (isRefused(side) ? wordedRefusal(submission, side) : side)),
  };
}
