import type { ConcentrationAnswer, DisclosureAnswer, HolderShare, LargestShares } from '@payapay/api';
import { type Cell, counted, shown, table } from '@payapay/cli';
import type { Wire } from '@payapay/messages';
import { amount, csv, percent, type View } from './format';

type Contract = Wire<ConcentrationAnswer>['contracts'][number];

const holdersOf = ({ clients, brokers }: Contract): (Wire<HolderShare> & { kind: string; id: string })[] => [
  ...clients.map(({ client, ...held }) => ({ ...held, kind: 'client', id: client })),
  ...brokers.map(({ broker, ...held }) => ({ ...held, kind: 'broker', id: broker })),
];

const sharesOf = (what: string, shares?: Wire<LargestShares>): Cell[][] =>
  shares ? [[shares.date, amount(shares.total), percent(shares.five), percent(shares.ten), what]] : [];

export const concentrationView: View<Wire<ConcentrationAnswer>> = {
  text: ({ entry, contracts, margin, fund }) => [
    `Concentration in ${counted(contracts.length, 'contract')}, at entry ${shown(entry)}.`,
    ...contracts.flatMap((contract) => [
      '',
      `On ${contract.date}, ${shown(amount(contract.openInterest))} open in ${shown(contract.symbol)}`,
      ...table(
        ['contracts', 'side', 'of open interest', 'of limit', 'holder', 'id'],
        holdersOf(contract).map((held) => [
          amount(held.contracts),
          held.side,
          percent(held.ofOpenInterest),
          percent(held.ofLimit),
          held.kind,
          held.id,
        ]),
      ),
    ]),
    ...table(
      ['date', 'total', 'five largest brokers', 'ten largest', 'of'],
      [...sharesOf('margin', margin), ...sharesOf('fund', fund)],
    ),
  ],

  csv: ({ entry, contracts, margin, fund }) =>
    csv(
      ['entry', 'date', 'of', 'symbol', 'total', 'holder', 'id', 'side', 'contracts', 'share', 'limit', 'ofLimit'],
      [
        ...contracts.flatMap((contract) =>
          holdersOf(contract).map((held) => [
            ...[
              entry,
              contract.date,
              'openInterest',
              contract.symbol,
              amount(contract.openInterest),
              held.kind,
              held.id,
            ],
            ...[held.side, amount(held.contracts), held.ofOpenInterest, amount(held.limit), held.ofLimit],
          ]),
        ),
        ...Object.entries({ margin, fund }).flatMap(([of, shares]) =>
          shares
            ? (['five', 'ten'] as const).map((count) => [
                entry,
                shares.date,
                of,
                '',
                amount(shares.total),
                `${count} largest brokers`,
                '',
                '',
                '',
                shares[count],
                '',
                '',
              ])
            : [],
        ),
      ],
    ),
};

export const disclosureView: View<Wire<DisclosureAnswer>> = {
  text: ({ entry, from, to, dayEnds, scope, items }) => [
    `Disclosure over ${counted(dayEnds, 'day end')}${from ? ` from ${from} to ${to}` : ''}, at entry ${shown(entry)}.`,
    ...table(
      ['item', 'value', 'figure'],
      items.map(({ item, value, unit, description }) => [
        item,
        unit === 'share' ? percent(Number(value)) : amount(value),
        description,
      ]),
    ),
    '',
    scope,
  ],

  csv: ({ entry, from, to, items }) =>
    csv(
      ['entry', 'from', 'to', 'item', 'description', 'unit', 'value'],
      items.map(({ item, description, unit, value }) => [
        entry,
        from,
        to,
        item,
        description,
        unit,
        unit === 'share' ? Number(value) : amount(value),
      ]),
    ),
};
