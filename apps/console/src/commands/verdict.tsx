import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import type { Verdict } from '../api/answers';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { Id, Message, SideName } from '../parts/values';
import { COMMON } from '../words/common';
import { fieldName } from '../words/fields';
import { ORDER_STATUSES } from '../words/names';
import { ACTIONS } from '../words/pages';
import { Fact } from './facts';

/** How an order stands as its round ends. */
function OrderResult({ status, fills }: Pick<Verdict, 'status' | 'fills'>): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  return (
    <>
      {status && <span>{`${say(COMMON.status)}: ${say(ORDER_STATUSES[status])}`}</span>}
      {fills?.map(({ trade, price, quantity }) => (
        <span key={trade}>
          {say(ACTIONS.fill, { quantity: grouped(quantity, language), price: grouped(price, language) })}
        </span>
      ))}
    </>
  );
}

/** The command as a whole is accepted, though any side of its quotes may be refused. */
function QuoteResult(of: NonNullable<Verdict['quotes']>[number]): ReactNode {
  const say = useSay();
  return (
    <span className="facts">
      <span>
        <Id of={of.symbol} /> <SideName of={of.side} />
      </span>
      {of.accepted ? (
        <OrderResult {...of} />
      ) : (
        <span>
          <strong>{say(ACTIONS.failed)}</strong> <Message of={{ message: of.message ?? '', messageFa: of.messageFa }} />
        </span>
      )}
    </span>
  );
}

/** What the market said of a command, or would say if it is not yet `sent`. */
export function VerdictNote({ of, sent }: { of: Verdict; sent: boolean }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  if (!of.accepted) {
    return (
      <div className="notice bad" role="alert">
        <strong>
          {say(sent ? ACTIONS.failed : ACTIONS.wouldFail)}
          <span className="rule">{of.rule}</span>
        </strong>
        <Message of={{ message: of.message ?? '', messageFa: of.messageFa }} />
      </div>
    );
  }
  const number = (value: string | number = ''): string => grouped(value, language);
  const headline = sent
    ? of.pending
      ? ACTIONS.waits
      : ACTIONS.done
    : of.pending
      ? ACTIONS.wouldWait
      : ACTIONS.wouldPass;
  const details: [Phrase, string, unknown][] = [
    [ACTIONS.listed, 'symbol', of.symbols],
    [ACTIONS.covers, 'covers', of.covers],
    [ACTIONS.cancelled, 'cancelled', of.cancelled],
    [ACTIONS.moved, 'moved', of.moved?.length ? of.moved : undefined],
    [ACTIONS.movedBesides, 'movedBesides', of.movedBesides],
    [COMMON.trade, 'trade', of.trade],
    [fieldName('action'), 'action', of.action],
    [fieldName('paymentOrder'), 'reference', of.paymentOrder && `PO-${of.paymentOrder}`],
    [fieldName('paymentFile'), 'paymentFile', of.paymentFile],
  ];
  const needsAnEye = of.pending || of.warnings || of.quotes?.some(({ accepted }) => !accepted);
  return (
    <div className={`notice ${needsAnEye ? 'warn' : sent ? 'good' : 'idle'}`} role="status">
      <strong>{say(headline, { entry: number(of.entry), approval: number(of.approval) })}</strong>
      {of.warnings?.map((warning, index) => (
        <Message key={index} of={warning} />
      ))}
      <OrderResult {...of} />
      {of.quotes?.map((side, index) => (
        <QuoteResult key={index} {...side} />
      ))}
      {details.map(
        ([label, name, value]) =>
          value !== undefined && (
            <span key={name}>
              {say(label)}: <Fact name={name} of={value} />
            </span>
          ),
      )}
    </div>
  );
}
