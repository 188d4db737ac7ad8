import type { AnswerAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { grouped } from '../../format';
import { useLanguage, useSay } from '../../language';
import type { Column } from '../../parts/table';
import { Id, Message } from '../../parts/values';
import { WholeTable } from '../../parts/whole-table';
import { FILES } from '../../words/files';

type Remarks = Pick<AnswerAt<'/v1/files/bank'>, 'faults' | 'notes'>;

export const ROW_COLUMN: Column<{ row?: number }> = [FILES.row, 'row'];

/** Every fault of a file; or, if it has none, what was left out of it and then the `children`. */
export function Reading({ of: { faults, notes }, children }: { of: Remarks; children: ReactNode }): ReactNode {
  const [say, language] = [useSay(), useLanguage()];
  if (faults.length > 0) {
    return (
      <div>
        <h3 className="unseen">{say(FILES.faults)}</h3>
        <p className="notice bad" role="alert">
          {say(FILES.refused, { count: grouped(faults.length, language) })}
        </p>
        <WholeTable
          rows={faults}
          size={25}
          empty={FILES.faults}
          columns={[
            ROW_COLUMN,
            [FILES.column, ({ column }) => <Id of={column} />],
            [FILES.fault, (fault) => <Message of={fault} />, 'prose'],
          ]}
        />
      </div>
    );
  }
  return (
    <>
      {notes.length > 0 && (
        <div className="notice idle">
          {notes.map((note, index) => (
            <Message key={index} of={note} />
          ))}
        </div>
      )}
      {children}
    </>
  );
}
