import type { ReactNode } from 'react';
import type { Approval, Complaint } from '../../api/answers';
import { READS } from '../../api/reads';
import { Act } from '../../commands/act';
import { Facts } from '../../commands/facts';
import { Request } from '../../commands/request';
import { Card } from '../../parts/layout';
import { List } from '../../parts/table';
import { Id } from '../../parts/values';
import { COMMON } from '../../words/common';
import { ACCOUNT, ACTIONS } from '../../words/pages';

function decisionsOn({ approval }: Approval): ReactNode {
  const given = { approval: `${approval}` };
  return (
    <>
      <Act type="Approve" label={ACTIONS.approve} given={given} />
      <Act type="Reject" label={ACTIONS.reject} given={given} />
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
