import type { Phrase } from '@payapay/kernel';
import { type ReactNode, useState } from 'react';
import { useSay } from '../../language';
import { Input } from '../../parts/layout';
import { Options, Select } from '../../parts/select';
import { Id } from '../../parts/values';
import { FILES, READING } from '../../words/files';
import type { Upload } from './reads';

/** The API's limit on a body. */
const MOST_BYTES = 1024 * 1024;

export interface UploadState {
  file?: File;
  failure?: Phrase;
  /** The file and the options as they were read. Any change takes it away, so that no result outlasts its settings. */
  asked?: Upload & { turn: number };
  field: (name: string) => { value: string; onChange: (value: string) => void };
  choose: (file: File) => Promise<void>;
  read: () => void;
}

/** Another `kind` of file keeps the file that is chosen, and none of its options. */
export function useUpload(kind = ''): UploadState {
  const [options, setOptions] = useState<Upload['options']>({});
  const [{ file, failure }, setChosen] = useState<Pick<UploadState, 'file' | 'failure'>>({});
  const [reading, setReading] = useState({ kind, turn: 0, isRead: false });
  const { turn, isRead } = reading;
  if (reading.kind !== kind) {
    setOptions({});
    setReading({ kind, turn, isRead: false });
  }
  const read = (): void => setReading((last) => ({ ...last, turn: last.turn + 1, isRead: true }));
  return {
    file,
    failure,
    asked: file && isRead ? { file, options, turn } : undefined,
    read,
    field: (name) => ({
      value: options[name] ?? '',
      onChange(value) {
        setOptions({ ...options, [name]: value });
        setReading({ kind, turn, isRead: false });
      },
    }),
    async choose(chosen) {
      if (chosen.size > MOST_BYTES) return setChosen({ failure: FILES.tooLarge });
      // A copy, so that what is sent is what was previewed, even if the file is saved again meanwhile.
      const bytes = await chosen.arrayBuffer().catch(() => new ArrayBuffer(0));
      setChosen(bytes.byteLength === 0 ? { failure: FILES.empty } : { file: new File([bytes], chosen.name) });
      read();
    },
  };
}

function HowToRead({ of: { field }, more }: { of: UploadState; more?: ReactNode }): ReactNode {
  const say = useSay();
  return (
    <details className="group">
      <summary>{say(READING.title)}</summary>
      <div className="fields">
        <Select label={READING.unit} {...field('unit')}>
          <Options of={{ '': READING.rial, toman: READING.toman }} />
        </Select>
        <Select label={READING.dates} {...field('dates')}>
          <Options of={{ '': READING.refuse, dmy: READING.dmy, mdy: READING.mdy }} />
        </Select>
        <Select label={READING.hidden} {...field('hidden')}>
          <Options of={{ '': READING.refuse, read: READING.read, skip: READING.skip }} />
        </Select>
        <Input label={READING.sheet} {...field('sheet')} />
        <Input label={READING.column} placeholder="amount=مبلغ واریز" {...field('column')} />
        <Input label={READING.ignore} {...field('ignore')} />
        {more}
      </div>
      <p className="note">{say(READING.several)}</p>
    </details>
  );
}

/** A file is read as soon as it is chosen. `children` are the fields that always show, and `more` the rarer ones. */
export function UploadForm({
  of,
  more,
  children,
}: {
  of: UploadState;
  more?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const say = useSay();
  const take = (input: HTMLInputElement): void => {
    const [file] = input.files ?? [];
    if (file) void of.choose(file);
    // Or a mended file of the same name would be no change.
    input.value = '';
  };
  return (
    <form
      className="upload"
      onSubmit={(event) => {
        event.preventDefault();
        of.read();
      }}
    >
      <div className="filters">{children}</div>
      <div className="drop">
        <input type="file" aria-label={say(FILES.file)} title="" onChange={({ target }) => take(target)} />
        {of.file && (
          <strong>
            <Id of={of.file.name} />
          </strong>
        )}
        <span>{say(FILES.choose)}</span>
      </div>
      {of.failure && (
        <p className="notice bad" role="alert">
          {say(of.failure)}
        </p>
      )}
      <HowToRead of={of} more={more} />
      {of.file && !of.asked && (
        <div className="buttons">
          <button className="primary">{say(FILES.read)}</button>
        </div>
      )}
    </form>
  );
}
