import type { Phrase } from '@payapay/kernel';
import type { JsonSchema } from '@payapay/schema';
import { type ReactNode, useState } from 'react';
import type { WhatIf as Answer } from '../../api/answers';
import { whatIfOf } from '../../api/look-ups';
import { useRead } from '../../api/use-read';
import { type Drafts, valueOf } from '../../commands/draft';
import { Facts } from '../../commands/facts';
import { Fields } from '../../commands/fields';
import { describeMistake, mistakeIn } from '../../commands/mistakes';
import { WithSchema, without } from '../../commands/schemas';
import { grouped, negated } from '../../format';
import { useLanguage } from '../../language';
import { SYMBOL_COLUMN } from '../../parts/columns';
import { Card, Pairs } from '../../parts/layout';
import { Await } from '../../parts/states';
import { Amount, Id, Message, StatusBadge, Text } from '../../parts/values';
import { ShortTable } from '../../parts/whole-table';
import { COMMON } from '../../words/common';
import { ACCOUNT, WHAT_IF } from '../../words/pages';
import { DAY_ENDS, REQUIREMENT } from '../../words/sums';
import { Requirement } from './requirement';

const line = (name: Phrase, amount: string): [Phrase, ReactNode] => [name, <Amount of={amount} />];
const less = (name: Phrase, amount: string): [Phrase, ReactNode] => line(name, negated(amount));
const unlessZero = (name: Phrase, amount = '0'): [Phrase, ReactNode][] => (amount === '0' ? [] : [line(name, amount)]);

const Sum = ({ title, of }: { title: Phrase; of: [Phrase, ReactNode][] }): ReactNode => (
  <div className="sum">
    <h3>
      <Text of={title} />
    </h3>
    <Pairs of={of} />
  </div>
);

const OptionPairs = ({ title, of }: { title: Phrase; of: Answer['pairs'] }): ReactNode =>
  of && (
    <div className="part">
      <h3>
        <Text of={title} />
      </h3>
      <ShortTable
        rows={of}
        empty={ACCOUNT.noPositions}
        columns={[
          [WHAT_IF.written, ({ short }) => <Id of={short} />],
          [WHAT_IF.hedge, ({ hedge }) => <Id of={hedge} />],
          [COMMON.quantity, 'quantity', 'number'],
          [WHAT_IF.pairNeeds, 'needs', 'number'],
          [WHAT_IF.credit, 'credit', 'number'],
        ]}
      />
    </div>
  );

function Refusals({ of }: { of: Answer['orders'] }): ReactNode {
  const language = useLanguage();
  return of.map(
    ({ termsRefusal, refusal }, index) =>
      (termsRefusal ?? refusal) && (
        <div key={index} className="notice warn" role="status">
          <strong>
            <Text of={REQUIREMENT.orderRefused} values={{ number: grouped(index + 1, language) }} />
          </strong>
          {termsRefusal && <Message of={termsRefusal} />}
          {refusal && <Message of={refusal} />}
        </div>
      ),
  );
}

const Steps = ({ contracts, pairs, exposure, funds, dayEnd, dayEndPairs, callPrices }: Answer): ReactNode => (
  <>
    <div className="part">
      <h3>
        <Text of={REQUIREMENT.exposure} />
      </h3>
      <ShortTable
        rows={contracts}
        empty={ACCOUNT.noPositions}
        columns={[
          SYMBOL_COLUMN,
          [COMMON.position, 'position', 'gain'],
          [REQUIREMENT.valuedAt, 'lastPrice', 'number'],
          [WHAT_IF.long, 'long', 'number'],
          [WHAT_IF.short, 'short', 'number'],
          [WHAT_IF.gain, 'gain', 'gain'],
        ]}
      />
    </div>
    <OptionPairs title={WHAT_IF.pairs} of={pairs} />
    <OptionPairs title={WHAT_IF.dayEndPairs} of={dayEndPairs} />
    <div className="halves narrow">
      <Sum
        title={COMMON.exposure}
        of={[
          line(WHAT_IF.margin, exposure.margin),
          line(WHAT_IF.addOn, exposure.addOn),
          line(COMMON.premium, exposure.premium),
          line(WHAT_IF.distance, exposure.distance),
          ...unlessZero(REQUIREMENT.guarantee, exposure.guarantee),
          line(COMMON.exposure, exposure.total),
        ]}
      />
      <Sum
        title={COMMON.usable}
        of={[
          line(COMMON.balance, funds.balance),
          less(COMMON.fees, funds.fees),
          less(WHAT_IF.loss, funds.loss),
          less(COMMON.premium, funds.premium),
          line(COMMON.usable, funds.usable),
        ]}
      />
      <Sum
        title={WHAT_IF.dayEnd}
        of={[
          line(REQUIREMENT.balanceNow, funds.balance),
          [COMMON.variation, <Amount of={dayEnd.variation} signed />],
          ...unlessZero(COMMON.premium, dayEnd.premium),
          ...unlessZero(COMMON.fees, negated(dayEnd.fees)),
          ...unlessZero(DAY_ENDS.covered, dayEnd.covered),
          line(COMMON.balance, dayEnd.balance),
          line(COMMON.required, dayEnd.required),
          ...unlessZero(WHAT_IF.addOn, dayEnd.addOn),
          line(COMMON.minimum, dayEnd.minimum),
          [COMMON.status, <StatusBadge of={dayEnd.status} />],
          line(COMMON.call, dayEnd.call),
        ]}
      />
      <div>
        <h3>
          <Text of={WHAT_IF.callPrices} />
        </h3>
        <ShortTable
          rows={callPrices}
          empty={dayEnd.status === 'marginCall' ? WHAT_IF.calledAlready : WHAT_IF.neverCalled}
          columns={[
            [COMMON.symbol, ({ symbol, asset }) => <Id of={symbol ?? asset} />],
            [WHAT_IF.below, 'below', 'number'],
            [WHAT_IF.above, 'above', 'number'],
          ]}
        />
      </div>
    </div>
  </>
);

function Supposing({
  schema,
  wrong,
  ask,
}: {
  schema: JsonSchema;
  wrong?: string;
  ask: (question: object) => void;
}): ReactNode {
  const [draft, setDraft] = useState<Drafts>();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        ask(valueOf(schema, draft) ?? {});
      }}
    >
      <Fields schema={schema} path="" wrong={wrong} value={draft} onChange={setDraft} />
      <div className="buttons">
        <button className="primary">
          <Text of={COMMON.workOut} />
        </button>
      </div>
    </form>
  );
}

export function WhatIf({ account }: { account: string }): ReactNode {
  const [[question, setQuestion], language] = [useState({}), useLanguage()];
  const answer = useRead(whatIfOf({ ...question, account }));
  const mistake = answer.trouble && mistakeIn(answer.trouble);
  return (
    <>
      <Card title={WHAT_IF.suppose} note={<Text of={WHAT_IF.about} />} span={4} className="short">
        <WithSchema name="WhatIf">
          {(schema) => (
            <Supposing schema={without(schema, 'account', 'broker')} wrong={mistake?.field} ask={setQuestion} />
          )}
        </WithSchema>
      </Card>
      <Card title={WHAT_IF.now} span={8}>
        {Object.keys(question).length > 0 && (
          <p className="inset">
            <strong>
              <Text of={REQUIREMENT.supposing} />
            </strong>{' '}
            <Facts of={question} />
          </p>
        )}
        {mistake ? (
          <p className="notice bad" role="alert">
            {describeMistake('WhatIf', mistake, language)}
          </p>
        ) : (
          <Await of={answer}>
            {(data) => (
              <>
                <Refusals of={data.orders} />
                <Requirement account={account} of={data} />
                <Steps {...data} />
              </>
            )}
          </Await>
        )}
      </Card>
    </>
  );
}
