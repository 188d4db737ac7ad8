import type { ReactNode } from 'react';
import type { Approval, Complaint } from '../../api/answers';
import { READS } from '../../api/reads';
import { Act } from '../../commands/act';
import { Facts } from '../../commands/facts';
import { Card } from '../../parts/layout';
import { List } from '../../parts/table';
import { Id, Text, When } from '../../parts/values';
import { COMMON } from '../../words/common';
import { EVENTS } from '../../words/declared';
import { ACCOUNT, ACTIONS } from '../../words/pages';
import { phraseOf } from '../../words/phrase';

function Request({ askedAt, covers, amount, command: { type, idempotency, ...fields } }: Approval): ReactNode {
  return (
    <>
      <p className="together">
        <strong>
          <Text of={phraseOf(EVENTS, type)} />
        </strong>
        <span className="note">
          <When of={askedAt} />
        </span>
      </p>
      {covers !== undefined && (
        <p>
          <Facts of={amount === '0' ? { covers } : { covers, amount }} /> <Text of={ACTIONS.lastOfSeveral} />
        </p>
      )}
      <div>
        <Facts of={fields} />
      </div>
    </>
  );
}

/** All that a decision covers, page by page. */
const Covered = ({ approval }: Approval): ReactNode => (
  <List
    read={READS.coveredBy(approval)}
    empty={ACTIONS.noApprovals}
    keyOf={(each) => each.approval}
    columns={[[ACTIONS.request, (each) => <Request {...each} />, 'prose']]}
  />
);

function decisionsOn(waiting: Approval): ReactNode {
  const about = (
    <>
      <Request {...waiting} />
      {waiting.covers !== undefined && <Covered {...waiting} />}
    </>
  );
  const shared = { given: { approval: `${waiting.approval}` }, about };
  return (
    <>
      <Act type="Approve" label={ACTIONS.approve} {...shared} />
      <Act type="Reject" label={ACTIONS.reject} {...shared} />
    </>
  );
}

export const Approvals = (): ReactNode => (
  <Card title={ACTIONS.approvals}>
    <List
      read={READS.approvals()}
      empty={ACTIONS.noApprovals}
      keyOf={({ approval }) => approval}
      columns={[
        [ACTIONS.request, (waiting) => <Request {...waiting} />, 'prose'],
        [COMMON.action, decisionsOn, 'tool'],
      ]}
    />
  </Card>
);

function answersTo({ broker, date, trade, complaint }: Complaint): ReactNode {
  const about = <Id of={complaint} />;
  if (trade === undefined)
    return <Act type="AnswerDispute" label={ACTIONS.answer} given={{ broker, date }} about={about} />;
  return (
    <>
      <Act type="BustTrade" label={ACCOUNT.bust} given={{ trade }} about={about} />
      <Act type="RejectObjection" label={ACTIONS.reject} given={{ trade }} about={about} />
    </>
  );
}

export const Complaints = (): ReactNode => (
  <Card title={ACTIONS.complaints}>
    <List
      read={READS.complaints()}
      empty={ACTIONS.noComplaints}
      columns={[
        [ACTIONS.complaint, (complaint) => <Facts of={complaint} />, 'prose'],
        [COMMON.action, answersTo, 'tool'],
      ]}
    />
  </Card>
);
