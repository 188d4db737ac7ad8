import type { CommandType } from '@payapay/messages';
import type { ReactNode } from 'react';
import { useSay } from '../../language';
import { Card, Input } from '../../parts/layout';
import { Options, Select } from '../../parts/select';
import { useFilter } from '../../route';
import { useMe, useOversees } from '../../session';
import { useKept } from '../../use-kept';
import { BOOKS } from '../../words/books';
import { COMMON } from '../../words/common';
import { IMPORT_KINDS } from '../../words/declared';
import { FILES, IMPORTS, READING, RECONCILIATIONS } from '../../words/files';
import { BankComparison, PositionsComparison } from './comparisons';
import { Import } from './import';
import { UploadForm, useUpload } from './upload';

const COMMANDS: Record<keyof typeof IMPORTS, CommandType> = { ...IMPORT_KINDS, 'payment-answers': 'ConfirmPayment' };

function OfKind({ kind, children }: { kind: string; children: ReactNode }): ReactNode {
  const [say, form, oversees] = [useSay(), useUpload(kind), useOversees()];
  const [unfinished, setUnfinished] = useKept('unfinished-import');
  const { asked, field } = form;
  const imports = Object.hasOwn(IMPORTS, kind);
  return (
    <>
      <Card title={FILES.title} note={say(FILES.about)}>
        {unfinished !== undefined && unfinished !== asked?.file.name && (
          <div className="notice warn">
            {say(FILES.unfinished, { file: unfinished })}
            <button type="button" onClick={() => setUnfinished(undefined)}>
              {say(COMMON.close)}
            </button>
          </div>
        )}
        <UploadForm of={form} more={imports && <Input label={READING.batch} {...field('batch')} />}>
          {children}
          {kind === 'past-prices' && <Input label={COMMON.asset} {...field('asset')} />}
          {kind === 'bank' && <Input label={COMMON.from} placeholder={say(BOOKS.asStatement)} {...field('from')} />}
          {kind === 'bank' && <Input label={COMMON.to} placeholder={say(BOOKS.asStatement)} {...field('to')} />}
          {kind === 'positions' && <Input label={FILES.dayEnd} placeholder={say(BOOKS.now)} {...field('date')} />}
          {kind === 'positions' && oversees && (
            <Input label={COMMON.broker} placeholder={say(BOOKS.all)} {...field('broker')} />
          )}
        </UploadForm>
      </Card>
      {asked && kind === 'bank' && <BankComparison key={asked.turn} {...asked} />}
      {asked && kind === 'positions' && <PositionsComparison key={asked.turn} {...asked} />}
      {asked && imports && (
        <Import
          key={asked.turn}
          upload={{ ...asked, options: { ...asked.options, kind } }}
          onUnfinished={setUnfinished}
        />
      )}
    </>
  );
}

/** A key is offered the files whose commands it may send, and the records that it may read. */
export function Files(): ReactNode {
  const [say, { commands }, oversees, [asked, setKind]] = [useSay(), useMe(), useOversees(), useFilter('kind')];
  const imports = Object.fromEntries(
    Object.entries(IMPORTS).filter(([kind]) => commands.includes(COMMANDS[kind as keyof typeof IMPORTS])),
  );
  const reconciliations = oversees ? RECONCILIATIONS : { positions: RECONCILIATIONS.positions };
  const kinds = Object.keys({ ...imports, ...reconciliations });
  const kind = kinds.includes(asked) ? asked : (kinds[0] ?? '');
  return (
    <OfKind kind={kind}>
      <Select label={FILES.kind} value={kind} onChange={setKind}>
        {Object.keys(imports).length > 0 && (
          <optgroup label={say(FILES.toImport)}>
            <Options of={imports} />
          </optgroup>
        )}
        <optgroup label={say(FILES.toReconcile)}>
          <Options of={reconciliations} />
        </optgroup>
      </Select>
    </OfKind>
  );
}
