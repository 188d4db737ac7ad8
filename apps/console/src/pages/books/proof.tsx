import type { AnswerAt, ParametersAt } from '@payapay/client';
import type { ReactNode } from 'react';
import { useRead } from '../../api/use-read';
import { timeText, typedNumber } from '../../format';
import { useLanguage, useSay } from '../../language';
import { Card, Figures, Input, Pairs } from '../../parts/layout';
import { SaveButton } from '../../parts/save-button';
import { Await, TroubleDetail } from '../../parts/states';
import { Amount, Text } from '../../parts/values';
import { BOOKS } from '../../words/books';
import { COMMON } from '../../words/common';
import { FILES } from '../../words/files';
import { BankDifferences } from '../files/comparisons';
import { Reading } from '../files/faults';
import { type Upload, uploaded } from '../files/reads';
import { UploadForm, useUpload } from '../files/upload';
import { Whose } from './whose';

type Proved = AnswerAt<'/v1/client-money/proof'>;
type Query = ParametersAt<'/v1/client-money/proof'>['query'];

function Sides({ of }: { of: Proved }): ReactNode {
  const inTransit = BigInt(of.adjusted) - BigInt(of.closing);
  return (
    <div className="halves narrow">
      <div className="sum">
        <h3>
          <Text of={BOOKS.atBank} />
        </h3>
        <Pairs
          of={[
            [BOOKS.bankClosing, <Amount of={of.closing} />],
            [BOOKS.inTransit, <Amount of={inTransit} />],
            [BOOKS.adjusted, <Amount of={of.adjusted} />],
          ]}
        />
      </div>
      <div>
        <h3>
          <Text of={BOOKS.inBooks} />
        </h3>
        <Whose of={of.books} owed={of.owed} />
      </div>
    </div>
  );
}

function Result({ file, query }: { file: File; query: Query }): ReactNode {
  const [say, lang] = [useSay(), useLanguage()];
  const loaded = useRead(uploaded('/v1/client-money/proof', { file, options: query }));
  // The statement has been read already, so only its closing balance can be wanting.
  if (loaded.trouble?.kind === 'malformed') {
    return (
      <div className="notice bad" role="alert">
        <strong>{say(BOOKS.needsClosing)}</strong>
        <TroubleDetail of={loaded.trouble} />
      </div>
    );
  }
  return (
    <Await of={loaded}>
      {(proof) => (
        <>
          <div className={`notice ${proof.holds ? 'good' : 'bad'}`} role="status">
            <strong>
              {say(proof.holds ? BOOKS.holds : BOOKS.fails, { date: timeText(proof.to ?? '', 'date', lang) })}
            </strong>
            <SaveButton
              label={BOOKS.print}
              name="client-money.html"
              fetchFile={(client) =>
                client.uploadForFile('/v1/client-money/proof/page', file, { query: { ...query, lang } })
              }
            />
          </div>
          <Figures
            of={[
              [BOOKS.difference, <Amount of={proof.difference} />],
              [BOOKS.short, <Amount of={proof.short} />],
              [FILES.matched, <Amount of={proof.matched} />],
              [FILES.differences, <Amount of={proof.differences.length} />],
            ]}
          />
          <Sides of={proof} />
          {proof.differences.length > 0 && <BankDifferences of={proof.differences} />}
        </>
      )}
    </Await>
  );
}

/** The statement is first read as for a reconciliation, which gives its faults by row, and its period. */
function Statement({ file, options: { closing = '', ...options } }: Upload): ReactNode {
  const loaded = useRead(uploaded('/v1/files/bank', { file, options }));
  return (
    <Await of={{ ...loaded, basis: undefined }}>
      {({ comparison: { from, to } = {}, ...reading }) => (
        <Reading of={reading}>
          {from && to ? (
            <Result file={file} query={{ ...options, from, to, closing: typedNumber(closing) }} />
          ) : (
            <p className="notice bad" role="alert">
              <Text of={BOOKS.needsPeriod} />
            </p>
          )}
        </Reading>
      )}
    </Await>
  );
}

export function Proof(): ReactNode {
  const [say, form] = [useSay(), useUpload()];
  const placeholder = say(BOOKS.asStatement);
  return (
    <Card title={BOOKS.proof} note={say(BOOKS.proofAbout)}>
      <UploadForm of={form}>
        <Input label={COMMON.from} placeholder={placeholder} {...form.field('from')} />
        <Input label={COMMON.to} placeholder={placeholder} {...form.field('to')} />
        <Input label={BOOKS.bankClosing} placeholder={placeholder} {...form.field('closing')} />
      </UploadForm>
      {form.asked && <Statement key={form.asked.turn} {...form.asked} />}
    </Card>
  );
}
