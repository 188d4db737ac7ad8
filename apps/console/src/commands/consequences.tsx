import type { ReactNode } from 'react';
import { READS } from '../api/reads';
import { useLanguage } from '../language';
import { Figures } from '../parts/layout';
import { List } from '../parts/table';
import { Amount, Id, SideName, Text } from '../parts/values';
import { COMMON } from '../words/common';
import { ORDER_STATUSES } from '../words/names';
import { ACCOUNT, ACTIONS } from '../words/pages';
import { SENDING } from '../words/sending';
import { cautionsOf, effectsOf } from './effects';
import type { Command } from './stored-requests';
import { Request, RequestHeading } from './request';
import { WithForm } from './schemas';
import type { Standing } from './standing';
import { TermList } from './term-list';
import { termsOf } from './terms';

function OrderNow({ of }: { of: NonNullable<Standing['order']> }): ReactNode {
  const { order, account, symbol, side, quantity, filled, price, status } = of;
  return (
    <div className="named">
      <p className="together">
        <strong>
          <Text of={COMMON.order} /> <Id of={order} />
        </strong>
        <SideName of={side} />
        <Id of={symbol} />
        <span>
          <Text of={COMMON.account} /> <Id of={account} />
        </span>
        {status !== 'open' && <Text of={ORDER_STATUSES[status]} />}
      </p>
      <Figures
        of={[
          [COMMON.price, price === undefined ? <Text of={ACCOUNT.marketOrder} /> : <Amount of={price} />],
          [COMMON.quantity, <Amount of={quantity} />],
          [COMMON.filled, <Amount of={filled} />],
          [SENDING.left, <Amount of={status === 'open' ? BigInt(quantity) - BigInt(filled) : 0} />],
        ]}
      />
    </div>
  );
}

function RequestNow({ of }: { of: NonNullable<Standing['request']> }): ReactNode {
  const { approval, command, all, amount = '0', standing } = of;
  return (
    <div className="named">
      <RequestHeading {...of} />
      {amount !== '0' && <Figures of={[[SENDING.total, <Amount of={amount} />]]} />}
      {all.length > 1 ? (
        <List
          read={READS.coveredBy(approval)}
          empty={ACTIONS.noApprovals}
          keyOf={(each) => each.approval}
          columns={[[ACTIONS.request, (each) => <Request {...each} />, 'prose']]}
        />
      ) : (
        <Consequences command={command} standing={standing} />
      )}
    </div>
  );
}

/** The order or the request that a command names only by its id. */
export const Subject = ({ of: { order, request } }: { of: Standing }): ReactNode =>
  request ? <RequestNow of={request} /> : order && <OrderNow of={order} />;

/** What a command will do, to what, with which values, and what in it looks like a slip. */
export function Consequences({ command, standing = {} }: { command: Command; standing?: Standing }): ReactNode {
  const language = useLanguage();
  return (
    <WithForm type={command.type}>
      {(form) => {
        const terms = termsOf(command.type, form, command, language);
        const reviewed = { command, terms, standing, language };
        return (
          <>
            <p className="effect">{effectsOf(reviewed).join(' ')}</p>
            <Subject of={standing} />
            <TermList of={terms} present={standing.present} />
            {cautionsOf(reviewed).map((caution) => (
              <p key={caution} className="notice warn caution" role="alert">
                {caution}
              </p>
            ))}
          </>
        );
      }}
    </WithForm>
  );
}
