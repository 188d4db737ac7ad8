import type { AnswerOf } from '@payapay/apps/risk';
import { counted, shown, table } from '@payapay/cli';
import type { CsvValue } from '@payapay/kernel';
import type { Wire } from '@payapay/messages';
import { amount, csv, percent, type View } from './format';

type Answer = Wire<AnswerOf<'largeTraders'>>;

/** A row for each side of each contract that a client holds. */
const rowsOf = ({ items }: Answer) =>
  items.flatMap(({ client, kind, positions, accounts }) =>
    positions.map(({ limit, contracts, ...held }) => {
      const holding = accounts.filter(
        ({ symbol, position }) => symbol === held.symbol && BigInt(position) > 0n === (held.side === 'long'),
      );
      const brokers = [...new Set(holding.map(({ broker }) => broker))].join(' ');
      return { client, kind, brokers, ...held, contracts: BigInt(contracts), limit: amount(limit) };
    }),
  );

export const largeTradersView: View<Answer> = {
  text: (answer) => [
    `On ${answer.date}: ${shown(answer.items.length)} of ${counted(answer.total ?? 0, 'client')} with positions, the nearest to a limit first`,
    ...table(
      ['side', 'contracts', 'limit', 'of limit', 'of open interest', 'contract', 'brokers', 'client'],
      rowsOf(answer).map(({ side, contracts, limit, ofLimit, ofOpenInterest, symbol, brokers, client }) => [
        ...[side, contracts, limit, percent(ofLimit), percent(ofOpenInterest)],
        ...[symbol, brokers, client],
      ]),
    ),
  ],
  csv(answer) {
    const header = [
      'client',
      'kind',
      'symbol',
      'side',
      'contracts',
      'limit',
      'of_limit',
      'of_open_interest',
      'brokers',
    ];
    const rows = rowsOf(answer).map((row): CsvValue[] => [
      ...[row.client, row.kind, row.symbol, row.side, row.contracts],
      ...[row.limit, row.ofLimit, row.ofOpenInterest, row.brokers],
    ]);
    return csv(header, rows);
  },
};
