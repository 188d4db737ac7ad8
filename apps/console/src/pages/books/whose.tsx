import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { Pairs } from '../../parts/layout';
import { Amount } from '../../parts/values';
import { BOOKS, LEDGERS } from '../../words/books';

/** The books' side of the proof, as a sum. */
export const Whose = ({ of, owed }: { of: AnswerAt<'/v1/client-money'>; owed: string }): ReactNode => (
  <div className="sum">
    <Pairs
      of={[
        [BOOKS.clients, <Amount of={of.clients} />],
        [BOOKS.deficits, <Amount of={-BigInt(of.deficits)} />],
        [LEDGERS.collateral, <Amount of={of.collateral} />],
        [LEDGERS.fund, <Amount of={of.fund} />],
        [LEDGERS.capital, <Amount of={of.capital} />],
        [BOOKS.fees, <Amount of={of.fees} />],
        [LEDGERS.clearing, <Amount of={of.clearing} />],
        [BOOKS.owed, <Amount of={owed} />],
      ]}
    />
  </div>
);
