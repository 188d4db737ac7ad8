// A reader thread's job: a proof of client money, from the bytes of a bank statement.
import type { BankRecords } from '@payapay/api';
import { BadSheet, type SheetOptions } from '@payapay/import';
import { toJson, type Wire } from '@payapay/messages';
import { parseStatement, type ProofOptions, proveClientMoney, recordsFromJson } from '@payapay/reconcile';
import { type Language, renderProof, type StatementFormat } from '@payapay/statements';

export interface ProofJob {
  statement: Uint8Array;
  /** `BankRecords`, as JSON in UTF-8. */
  records: Uint8Array;
  options: ProofOptions & SheetOptions;
  /** JSON without one. */
  page?: { language: Language; format: StatementFormat };
}

/** The first line of the job's text, as JSON. The reply's body follows it. */
export type ProofHead = { headers: Record<string, string> } | { faults: string };

const textOf = (head: ProofHead, body = ''): string => `${JSON.stringify(head)}\n${body}`;

export function work({ statement, records, options, page }: ProofJob): string {
  try {
    const market = recordsFromJson(JSON.parse(new TextDecoder().decode(records)) as Wire<BankRecords>);
    const proof = proveClientMoney(parseStatement(statement, options), market, options);
    if (!page) return textOf({ headers: {} }, toJson(proof));
    const { headers, body } = renderProof(proof, page.language, page.format);
    return textOf({ headers }, body);
  } catch (error) {
    if (error instanceof BadSheet) return textOf({ faults: error.message });
    throw error;
  }
}
