import type { Phrase } from '@payapay/kernel';
import type { ReactNode } from 'react';
import { Fact } from '../../commands/facts';
import type { Column } from '../../parts/table';
import { Badge, Message, Nothing, type Tone } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { fieldName } from '../../words/fields';
import { FILES } from '../../words/files';
import { ROW_COLUMN } from './faults';
import type { Row } from './plan';

const NUMBERS = ['amount', 'quantity', 'units', 'price', 'stopPrice', 'basePrice', 'strike'];

/** A column for each field that any of the rows has. Their type needs one only if they differ in it. */
export function fieldColumns(rows: Row[]): Column<Pick<Row, 'command'>>[] {
  const names = new Set(rows.flatMap(({ command }) => Object.keys(command)));
  if (new Set(rows.map(({ command }) => command.type)).size <= 1) names.delete('type');
  return [...names].map((name) => [
    fieldName(name),
    ({ command }) => (command[name] === undefined ? <Nothing /> : <Fact name={name} of={command[name]} />),
    NUMBERS.includes(name) ? 'number' : undefined,
  ]);
}

/** Those that need the user's eye come first. */
const urgencyOf = ({ verdict }: Row): number => (verdict?.accepted === false ? 2 : verdict?.warnings ? 1 : 0);

function Remarks({ verdict }: Row): ReactNode {
  if (verdict?.accepted === false)
    return <Message of={{ message: verdict.message ?? '', messageFa: verdict.messageFa }} />;
  return verdict?.warnings?.map((warning, index) => <Message key={index} of={warning} />);
}

export type Standing = [tone: Tone, name: Phrase];

export function Rows({ of, standingOf }: { of: Row[]; standingOf: (row: Row) => Standing }): ReactNode {
  const outcomeOf = (row: Row): ReactNode => {
    const [tone, name] = standingOf(row);
    return (
      <span className="outcome-of-row">
        <Badge tone={tone} of={name} />
        <Remarks {...row} />
      </span>
    );
  };
  return (
    <WholeTable
      rows={of.toSorted((a, b) => urgencyOf(b) - urgencyOf(a))}
      empty={FILES.noRows}
      columns={[ROW_COLUMN, ...fieldColumns(of), [FILES.outcome, outcomeOf, 'prose']]}
    />
  );
}
