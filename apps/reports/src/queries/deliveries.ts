import type { DeliveryLine } from '@payapay/topics';
import { type Answers, checkPeriod } from '@payapay/runtime';
import { isWithin } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import type { ReadModel } from '../read-model';
import { parseStored } from '../store/faults';
import { MARKET, type Row } from '../store/lists';
import { pageOfRows } from './paging';
import { itemised } from './sums';

export const deliveries: Answers<ReadModel, 'reports'>['deliveries'] = ({ series }, question, _now, checkBudget) => {
  const { broker, symbol, from } = question;
  checkPeriod(question);
  if (broker === MARKET) return { items: [] };
  const page = pageOfRows<DeliveryLine>(question, (count, before) => {
    const found: Row[] = [];
    for (const row of series.backwards('deliveries', broker ?? MARKET, before)) {
      checkBudget();
      const line = parseStored<Wire<DeliveryLine>>(row.json);
      if (found.length === count || line.date < (from ?? line.date)) break;
      if (isWithin(question, line.date) && line.symbol === (symbol ?? line.symbol)) found.push(row);
    }
    return found;
  });
  return { ...page, items: page.items.map(itemised) };
};
