import { type AccountId, known, type Rials, sortedById } from '@payapay/kernel';
import { ruleOf } from './articles';
import type { BrokerRecord, Brokers, Recorded } from './brokers';
import type { BrokerFigure } from './figure-names';
import { given, type Node, ONE, recorded, step, worked, ZERO } from './nodes';

type Judged = Recorded<'CollateralJudged'>;

/** The accounts that add to a broker's required collateral, each with the question that explains its figure. */
function accountsOf(day: Brokers, { accounts }: BrokerRecord): Record<'requirements' | 'deficits', Node[]> {
  const all = sortedById(accounts, ([id]) => id);
  const leaf = (figure: 'required' | 'balance', account: AccountId, value: Rials): Node =>
    given(figure === 'required' ? 'collateral.requirement' : 'collateral.balance', value, {
      about: { account },
      more: { figure, account, date: day.reference.today },
    });
  return {
    requirements: all.flatMap(([id, { required }]) => (required > 0n ? leaf('required', id, required) : [])),
    deficits: all.flatMap(([id, { balance }]) => (balance < 0n ? leaf('balance', id, balance) : [])),
  };
}

/**
 * What a broker must hold (S3). With a minimum of 500, a share of 0.1 of requirements of 8,000, a demand of 100 and a
 * negative balance of 40, that is 800 + 100 + 40.
 */
function requiredOf(day: Brokers, record: BrokerRecord, { event, source }: Judged): Node {
  const { minimum, share } = day.guarantee;
  const accounts = accountsOf(day, record);
  const requirements = recorded('collateral.requirements', event.requirements, 'sum', accounts.requirements);
  const parts = [worked('collateral.base', 'larger', [minimum, step('up', step('product', share, requirements))])];
  if (record.demanded && record.demanded.value !== '0') parts.push(record.demanded);
  if (accounts.deficits.length > 0 || event.deficits !== 0n) {
    parts.push(recorded('collateral.deficits', event.deficits, 'negative', [worked('step', 'sum', accounts.deficits)]));
  }
  return recorded('collateralRequired', event.required, 'sum', parts, { source, rule: ruleOf('S3') });
}

/** A pledge counts for its worth less the haircut, rounded down, and for nothing from the date of its expiry (S2). */
function pledgeOf(day: Brokers, { event, source }: Recorded<'CollateralPledged'>): Node {
  const { pledge, kind, amount = 0n, quantity = 0n, expires } = event;
  const rule = ruleOf('S2');
  if (expires !== undefined && expires <= day.reference.today) {
    return given('pledge.expired', 0, { about: { pledge, date: expires }, source, rule });
  }
  const defined = known(day.collateralKinds.get(kind), `the kind of collateral ${kind}`);
  const { asset, haircut } = defined.event;
  const worth =
    asset === undefined
      ? given('pledge.amount', amount, { source })
      : worked('pledge.worth', 'product', [
          given('pledge.units', quantity, { about: { asset }, source }),
          day.assetPrices.get(asset) ?? given('pledge.noPrice', 0, { about: { asset } }),
        ]);
  const cut = given('pledge.haircut', haircut, { about: { collateralKind: kind }, source: defined.source });
  return worked('pledge', 'down', [step('product', worth, step('difference', ONE, cut))], { about: { pledge }, rule });
}

function pledgedOf(day: Brokers, { pledges }: BrokerRecord, { event, source }: Judged, required: Node): Node {
  const each = [...pledges.values()].map((pledge) => pledgeOf(day, pledge));
  const cap = worked('collateral.cap', 'down', [
    step('product', step('difference', ONE, day.guarantee.cashShare), required),
  ]);
  const parts = [recorded('collateral.pledges', event.pledges, 'sum', each), cap];
  return recorded('pledged', event.pledged, 'smaller', parts, { source, rule: ruleOf('S3') });
}

/** A broker's figure, at a day end that has judged its collateral and has not yet ended. */
export function brokerFigureOf(day: Brokers, record: BrokerRecord, judged: Judged, figure: BrokerFigure): Node {
  const { event, source } = judged;
  const cashCollateral = record.cash.node({ source }, event.cash);
  const contribution = record.contribution.node({ source, rule: ruleOf('F1') }, event.contribution);
  const due = recorded('due', event.due, 'sum', record.due ? [record.due] : [], { source, rule: ruleOf('F2') });
  const collateralRequired = requiredOf(day, record, judged);
  const pledged = pledgedOf(day, record, judged, collateralRequired);
  const cover = worked('cover', 'sum', [cashCollateral, pledged], { rule: ruleOf('S3') });
  const shortfalls = [
    worked('collateral.short', 'larger', [step('difference', collateralRequired, cover), ZERO]),
    worked('collateral.fundShort', 'larger', [step('difference', due, contribution), ZERO]),
  ];
  const collateralCall = recorded('collateralCall', event.call, 'sum', shortfalls, { source, rule: ruleOf('S4') });
  const loss = record.loss.node({ rule: ruleOf('F6') });
  return { collateralRequired, cover, collateralCall, cashCollateral, pledged, due, contribution, loss }[figure];
}
