import type { Phrase } from '@payapay/kernel';
import type { Direction, Phase, Side, Status } from '@payapay/messages';
import type { ReactNode } from 'react';
import type { Contract } from '../api/answers';
import { change, type Exact, grouped, percent, type TimePart, timeText, withShortTimes } from '../format';
import { useLanguage, useSay } from '../language';
import { whollyPersian } from '../persian-sentence';
import { linkTo } from '../route';
import { labelOfName } from '../words/keywords';
import { PHASES, SIDES, STATUSES } from '../words/names';

export const Nothing = (): ReactNode => <span className="faint">–</span>;

export const Text = ({ of, values }: { of: Phrase; values?: Record<string, string> }): ReactNode =>
  useSay()(of, values);

const Digits = ({ children, tone = '' }: { children: string; tone?: string }): ReactNode => (
  <bdi dir="ltr" className={`digits ${tone}`}>
    {children}
  </bdi>
);

const toneOf = (value: Exact): string => (`${value}`.startsWith('-') ? 'down' : `${value}` === '0' ? 'faint' : 'up');

/** A `signed` amount is a gain or a loss: it has a sign as well as a colour. */
export function Amount({ of, signed }: { of?: Exact; signed?: boolean }): ReactNode {
  const language = useLanguage();
  if (of === undefined) return <Nothing />;
  const tone = toneOf(of);
  return <Digits tone={signed || tone === 'faint' ? tone : ''}>{grouped(of, language, signed)}</Digits>;
}

export function Percent({ of }: { of?: string }): ReactNode {
  const language = useLanguage();
  return of === undefined ? <Nothing /> : <Digits>{percent(of, language)}</Digits>;
}

export function Change({ from, to }: { from?: string; to?: string }): ReactNode {
  const language = useLanguage();
  if (from === undefined || to === undefined) return <Nothing />;
  return <Digits tone={toneOf(BigInt(to) - BigInt(from))}>{change(from, to, language)}</Digits>;
}

export function When({ of, part = 'dateMinute' }: { of?: string; part?: TimePart }): ReactNode {
  const language = useLanguage();
  if (of === undefined) return <Nothing />;
  // In the page's direction, so that the date comes before the time.
  return (
    <bdi dir={language === 'fa' ? 'rtl' : 'ltr'} className="digits">
      {timeText(of, part, language)}
    </bdi>
  );
}

/** An id or a name, exactly as it was given and in its own direction. */
export const Id = ({ of }: { of?: string }): ReactNode => (of === undefined ? <Nothing /> : <bdi>{of}</bdi>);

export const AccountLink = ({ of }: { of: string }): ReactNode => (
  <a href={linkTo('account', of)}>
    <Id of={of} />
  </a>
);

export const SymbolLink = ({ of }: { of: string }): ReactNode => (
  <a href={linkTo('market', of)}>
    <Id of={of} />
  </a>
);

/** Each tone has a shape of its own, beside its colour and its words. */
export type Tone = 'good' | 'warn' | 'bad' | 'idle';

export const Badge = ({ tone, of }: { tone: Tone; of: Phrase }): ReactNode => (
  <span className={`badge ${tone}`}>
    <Text of={of} />
  </span>
);

const STATUS_TONES: Record<Status, Tone> = { ok: 'good', atRisk: 'warn', marginCall: 'bad' };

export const StatusBadge = ({ of }: { of: Status }): ReactNode => <Badge tone={STATUS_TONES[of]} of={STATUSES[of]} />;

const PHASE_TONES: Record<Phase, Tone> = {
  closed: 'idle',
  call: 'warn',
  continuous: 'good',
  closing: 'warn',
  compensatory: 'warn',
};

export function PhaseBadge({ of: { phase, halted, expired } }: { of: Contract }): ReactNode {
  if (expired) return <Badge tone="idle" of={PHASES.expired} />;
  return halted ? <Badge tone="bad" of={PHASES.halted} /> : <Badge tone={PHASE_TONES[phase]} of={PHASES[phase]} />;
}

export const SideName = ({ of }: { of: Side | Direction }): ReactNode => (
  <span className={of === 'buy' || of === 'long' ? 'up' : 'down'}>
    <Text of={SIDES[of]} />
  </span>
);

/** The server's own sentence, in Persian if it gives one. */
export function Message({ of }: { of: { message: string; messageFa?: string } }): ReactNode {
  const persian =
    useLanguage() === 'fa' && of.messageFa ? whollyPersian(withShortTimes(of.messageFa), labelOfName) : undefined;
  return (
    <bdi dir={persian ? 'rtl' : 'ltr'} lang={persian ? 'fa' : 'en'}>
      {persian ?? withShortTimes(of.message)}
    </bdi>
  );
}

export const SealText = ({ of }: { of: { number: number; hash: string } }): ReactNode => (
  <code dir="ltr" className="seal">{`${of.number}:${of.hash}`}</code>
);
