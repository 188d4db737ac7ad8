import type { ReactNode } from 'react';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card } from '../../parts/layout';
import { Options } from '../../parts/select';
import { When } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { FILES } from '../../words/files';
import { ROW_COLUMN } from './faults';
import type { Decisions, Plan } from './plan';
import { fieldColumns } from './rows';

interface HeldProps {
  rows: Plan['held'];
  decisions: Decisions;
  onChange: (decisions: Decisions) => void;
}

export function Held({ rows, decisions, onChange }: HeldProps): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  const tools = (['new', 'paid'] as const).map((answer) => (
    <button
      key={answer}
      type="button"
      onClick={() => onChange(Object.fromEntries(rows.map(({ row }) => [row, answer])))}
    >
      {say(answer === 'new' ? FILES.allNew : FILES.allPaid)}
    </button>
  ));
  const choice = ({ row }: { row: number }): ReactNode => (
    <select
      aria-label={say(FILES.decisionOn, { row: grouped(row, language) })}
      value={decisions[row] ?? ''}
      onChange={({ target }) => onChange({ ...decisions, [row]: (target.value || undefined) as Decisions[number] })}
    >
      <Options of={{ '': FILES.undecided, new: FILES.new, paid: FILES.paid }} />
    </select>
  );
  return (
    <Card title={FILES.held} note={say(FILES.heldAbout)} tools={tools}>
      <WholeTable
        rows={rows}
        empty={FILES.noRows}
        keyOf={({ row }) => row}
        columns={[
          ROW_COLUMN,
          ...fieldColumns(rows),
          [FILES.paidAt, ({ paidAt }) => <When of={paidAt} />],
          [FILES.decision, choice, 'tool'],
        ]}
      />
    </Card>
  );
}
