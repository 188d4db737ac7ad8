import type { Schemas } from '@payapay/client';
import type { ReactNode } from 'react';
import { READS } from '../../api/reads';
import { useLanguage } from '../../language';
import { ACCOUNT_COLUMN, DELIVERY_COLUMNS } from '../../parts/columns';
import { Card } from '../../parts/layout';
import { SaveButton } from '../../parts/save-button';
import { type Column, List } from '../../parts/table';
import { COMMON } from '../../words/common';
import { DAY } from '../../words/pages';
import { DELIVERIES } from '../../words/sums';

type Delivery = Schemas['ItemisedDelivery'];

/** Only a buyer that got goods has one. */
function DeliveryStatement({ account, symbol, date, units }: Delivery): ReactNode {
  const lang = useLanguage();
  if (BigInt(units) <= 0n) return null;
  return (
    <SaveButton
      label={DELIVERIES.statement}
      name={`delivery-${account}-${symbol}.html`}
      fetchFile={(client) =>
        client.file('/v1/accounts/{account}/deliveries/{symbol}/page', {
          path: { account, symbol },
          query: { date, lang },
        })
      }
    />
  );
}

const COLUMNS: Column<Delivery>[] = [
  ...DELIVERY_COLUMNS.filter((column) => column !== ACCOUNT_COLUMN),
  [COMMON.action, (delivery) => <DeliveryStatement {...delivery} />, 'tool'],
];

export const Deliveries = ({ account }: { account: string }): ReactNode => (
  <Card title={DAY.deliveries}>
    <List read={READS.accountDeliveries(account)} columns={COLUMNS} empty={DAY.noDeliveries} />
  </Card>
);
