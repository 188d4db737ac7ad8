import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import type { Verdict } from '../api/answers';
import { grouped } from '../format';
import { useLanguage, useSay } from '../language';
import { Message } from '../parts/values';
import { COMMON } from '../words/common';
import { ORDER_STATUSES } from '../words/names';
import { ACTIONS } from '../words/pages';
import { Fact } from './facts';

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
  ];
  return (
    <div className={`notice ${of.pending || of.warnings ? 'warn' : sent ? 'good' : 'idle'}`} role="status">
      <strong>{say(headline, { entry: number(of.entry), approval: number(of.approval) })}</strong>
      {of.warnings?.map((warning, index) => (
        <Message key={index} of={warning} />
      ))}
      {of.status && <span>{`${say(COMMON.status)}: ${say(ORDER_STATUSES[of.status])}`}</span>}
      {of.fills?.map(({ trade, price, quantity }) => (
        <span key={trade}>{say(ACTIONS.fill, { quantity: number(quantity), price: number(price) })}</span>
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
