import type { Phrase } from '@payapay/kernel';
import { Component, type ReactNode } from 'react';
import type { Trouble } from '../api/client';
import type { Loaded } from '../api/use-read';
import { useLanguage } from '../language';
import { COMMON } from '../words/common';
import { SEARCH, STATES } from '../words/states';
import { BasisNote, useIsOutdated } from './basis';
import { Message, Text } from './values';

export const Empty = ({ of }: { of: Phrase }): ReactNode => (
  <p className="empty">
    <Text of={of} />
  </p>
);

export function adviceOn({ status, passing, field = '', kind }: Trouble): Phrase {
  if (kind === 'too-large') return STATES.tooLarge;
  if (status === 500) return field === 'log' ? STATES.damaged : STATES.fault;
  if (status === 400 && ['from', 'to', 'at'].includes(field)) return SEARCH.badTime;
  if (status === 0) return COMMON.unreachable;
  if (passing) return COMMON.unavailable;
  return status === 404 ? COMMON.notFound : status === 403 ? COMMON.forbidden : COMMON.malformed;
}

/** The server words a failed request in English only, so in Persian its words are kept behind a heading. */
export function TroubleDetail({ of }: { of: Trouble }): ReactNode {
  const language = useLanguage();
  if (!of.message) return null;
  if (language === 'en') return <Message of={of} />;
  return (
    <details>
      <summary className="note">
        <Text of={STATES.detail} />
      </summary>
      <Message of={of} />
    </details>
  );
}

export const TroubleNote = ({ of }: { of: Trouble }): ReactNode => (
  <div className="notice bad" role="alert">
    <strong>
      <Text of={adviceOn(of)} />
    </strong>
    <TroubleDetail of={of} />
  </div>
);

interface AwaitProps<Answer> {
  of: Loaded<Answer>;
  /** What a 404 means here, where it is no fault. */
  missing?: Phrase;
  children: (data: Answer) => ReactNode;
}

/** An answer, or why there is none. An answer that could not be renewed stays, dimmed. A computed one has its basis. */
export function Await<Answer>({ of, missing, children }: AwaitProps<Answer>): ReactNode {
  const { data, trouble, loading, basis, again } = of;
  const outdated = useIsOutdated(basis);
  if (data !== undefined) {
    return (
      <>
        {trouble && trouble.status !== 0 && <TroubleNote of={trouble} />}
        {basis && <BasisNote of={basis} again={again} busy={loading} />}
        <div
          className={`answer ${trouble || (basis && loading) ? 'stale' : outdated ? 'outdated' : ''}`}
          aria-busy={loading}
        >
          {children(data)}
        </div>
      </>
    );
  }
  if (trouble) return trouble.status === 404 && missing ? <Empty of={missing} /> : <TroubleNote of={trouble} />;
  return (
    <p className="empty" aria-busy>
      <Text of={COMMON.loading} />
    </p>
  );
}

/** Keeps a fault in one page from blanking the whole console. */
export class Guard extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError = (): { failed: boolean } => ({ failed: true });

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <div className="notice bad span-12" role="alert">
        <Text of={COMMON.broken} />
      </div>
    );
  }
}
