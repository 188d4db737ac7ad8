import type { Question } from '@payapay/audit';
import { createContext, type ReactNode, useContext, useState } from 'react';
import { READS } from '../api/reads';
import { useRead } from '../api/use-read';
import { useSay } from '../language';
import { Dialog } from '../parts/layout';
import { Await } from '../parts/states';
import { Amount, Id, SealText, Text, When } from '../parts/values';
import { useIsHeldToAccounts } from '../session';
import { COMMON } from '../words/common';
import { EXPLAIN } from '../words/explain';
import { Tree } from './tree';

const Explain = createContext<(question: Question) => void>(() => undefined);

/** Underlined words or figures, which open an explanation. */
export function ExplainButton({ question, children }: { question: Question; children: ReactNode }): ReactNode {
  const [explain, say, isHeld] = [useContext(Explain), useSay(), useIsHeldToAccounts()];
  if (isHeld) return children;
  return (
    <button
      type="button"
      className="figure"
      aria-haspopup="dialog"
      title={say(EXPLAIN.title)}
      onClick={() => explain(question)}
    >
      {children}
    </button>
  );
}

/** A figure of a day end, which opens its explanation. */
export const Figure = ({ of, signed, question }: { of?: string; signed?: boolean; question: Question }): ReactNode =>
  of === undefined ? (
    <Amount />
  ) : (
    <ExplainButton question={question}>
      <Amount of={of} signed={signed} />
    </ExplainButton>
  );

function Explanation({ question, ask }: { question: Question; ask: (question: Question) => void }): ReactNode {
  return (
    <Await of={useRead(READS.explain(question))} missing={EXPLAIN.notInLog}>
      {({ tree, replaced, seal, slips }) => (
        <>
          <p className="inset note">
            <Id
              of={
                'broker' in question
                  ? question.broker
                  : question.figure === 'price'
                    ? question.symbol
                    : question.account
              }
            />{' '}
            | <When of={question.date} />
          </p>
          {slips.length > 0 && (
            <p className="notice bad" role="alert">
              <Text of={EXPLAIN.slip} />
            </p>
          )}
          <Tree root={tree} ask={ask} />
          {replaced && (
            <>
              <p className="notice idle">
                <Text of={EXPLAIN.replaced} />
              </p>
              <Tree root={replaced} ask={ask} />
            </>
          )}
          <p className="inset note">
            <Text of={COMMON.seal} /> <SealText of={seal} />
          </p>
        </>
      )}
    </Await>
  );
}

/** One figure may lead to another, such as yesterday's balance. `trail` is the way back. */
export function ExplainDialogs({ children }: { children: ReactNode }): ReactNode {
  const [trail, setTrail] = useState<Question[]>([]);
  const question = trail.at(-1);
  return (
    <Explain value={(first) => setTrail([first])}>
      {children}
      {question && (
        <Dialog title={EXPLAIN.title} wide onClose={() => setTrail([])}>
          {trail.length > 1 && (
            <div className="buttons">
              <button type="button" onClick={() => setTrail(trail.slice(0, -1))}>
                <Text of={COMMON.back} />
              </button>
            </div>
          )}
          <Explanation key={trail.length} question={question} ask={(more) => setTrail([...trail, more])} />
        </Dialog>
      )}
    </Explain>
  );
}
