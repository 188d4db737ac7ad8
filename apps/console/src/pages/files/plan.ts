import type { AnswerAt, Client, Schemas } from '@payapay/client';
import { BadAnswer } from '@payapay/client';
import type { Verdict } from '../../api/answers';
import { computed, type Read } from '../../api/reads';
import { type Upload, upload } from './reads';

export type Plan = Schemas['ImportPlan'];
export type Request = Plan['requests'][number];
/** A row of the file, with what the market says of it, or would say. */
export type Row = Request['rows'][number] & { verdict?: Verdict };

/** What the user says of held rows, by their numbers. */
export type Decisions = Partial<Record<number, 'new' | 'paid'>>;

export type Preview = AnswerAt<'/v1/files/import'> & { rows: Row[] };

/** Dry runs take the market's time, so only the first requests of a long file are tried. */
const MOST_REQUESTS_TRIED = 5;
const MALFORMED = 400;

export const bodyOf = ({ rows }: Request): string => JSON.stringify(rows.map(({ command }) => command));

export const withVerdicts = ({ rows }: Request, verdicts: Verdict[]): Row[] =>
  rows.map((row, index) => ({ ...row, verdict: verdicts[index] }));

async function dryRun(client: Client, request: Request): Promise<Verdict[]> {
  try {
    return (await client.post('/v1/commands', bodyOf(request), { query: { dryRun: true } })) as Verdict[];
  } catch (error) {
    // A simulated clock refuses the times of a file that was sent before, though sending it again gets its first answers.
    if (error instanceof BadAnswer && error.response.status === MALFORMED) return [];
    throw error;
  }
}

export const previewOf = (file: Upload): Read<Preview> =>
  computed({
    path: '/v1/files/import',
    async send(client) {
      const answer = await upload(client, '/v1/files/import', file);
      const rows: Row[] = [];
      for (const [index, request] of (answer.plan?.requests ?? []).entries()) {
        rows.push(...withVerdicts(request, index < MOST_REQUESTS_TRIED ? await dryRun(client, request) : []));
      }
      return { ...answer, rows };
    },
  });

/** 3, 5, 6 and 7 are `3,5-7`. */
export function rangesOf(rows: number[]): string {
  const all = new Set(rows);
  const firsts = rows.filter((row) => !all.has(row - 1)).sort((a, b) => a - b);
  const lasts = rows.filter((row) => !all.has(row + 1)).sort((a, b) => a - b);
  return firsts.map((first, index) => (first === lasts[index] ? first : `${first}-${lasts[index]}`)).join();
}

/** The rows that the user expects to go: those of the preview, and the held ones that are new. */
export const rowsToSend = ({ requests, held }: Plan, decisions: Decisions): Row[] => [
  ...requests.flatMap(({ rows }) => rows),
  ...held.filter(({ row }) => decisions[row] === 'new'),
];

const contentOf = (rows: Row[]): string =>
  JSON.stringify(rows.toSorted((a, b) => a.row - b.row).map(({ row, command }) => [row, command]));

/** The plan for the file with these decisions, as of now. There is none if it would send other rows than were seen. */
export async function finalPlan(
  client: Client,
  { file, options }: Upload,
  seen: Plan,
  decisions: Decisions,
): Promise<Plan | undefined> {
  const said = (answer: string): string => {
    const rows = seen.held.map(({ row }) => row).filter((row) => decisions[row] === answer);
    return rows.length > 0 && rows.length === seen.held.length ? 'all' : rangesOf(rows);
  };
  const { plan } = await upload(client, '/v1/files/import', {
    file,
    options: { ...options, new: said('new'), paid: said('paid') },
  });
  const isAsSeen =
    plan?.held.length === 0 && contentOf(rowsToSend(plan, {})) === contentOf(rowsToSend(seen, decisions));
  return isAsSeen ? plan : undefined;
}
