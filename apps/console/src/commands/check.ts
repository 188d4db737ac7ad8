import type { Verdict } from '../api/answers';
import { request, sendCommand, TIME_TO_ANSWER, type Trouble, troubleOf } from '../api/client';
import { hashOf } from '../api/key';
import { ignoredIn, type Mistake, mistakeIn } from './mistakes';
import type { Command } from './stored-requests';
import { newSecret } from './secret';
import { type Standing, standingOf, subjectsOf } from './standing';

/** A command that has passed its dry run. */
export interface Checked {
  command: Command;
  verdict: Verdict;
  /** Absent if it could not be read. */
  standing?: Standing;
  /** Of the key that the command issues. */
  secret?: string;
}

/** Why a command has not passed. */
export interface Obstacle {
  refusal?: Verdict;
  mistake?: Mistake;
  trouble?: Trouble;
}

/** A cancel or a halt must not wait for figures that cannot be read, but nobody may approve what they have not seen. */
async function standingFor(command: Command): Promise<Standing | undefined> {
  try {
    return await request(
      (client) => standingOf(client, command.type, subjectsOf(command)),
      AbortSignal.timeout(TIME_TO_ANSWER.usual),
    );
  } catch (error) {
    if (command.type === 'Approve') throw error;
    return undefined;
  }
}

/** Makes the dry run and reads the figures for the review together, so that nothing is added to a review once it is shown. */
export async function check(typed: Command): Promise<Checked | Obstacle> {
  const mistake = ignoredIn(typed);
  if (mistake) return { mistake };
  const secret = typed.type === 'IssueKey' ? newSecret() : undefined;
  const command = secret === undefined ? typed : { ...typed, hash: hashOf(secret) };
  try {
    const [verdict, standing] = await Promise.all([
      sendCommand(command, { query: { dryRun: true } }),
      standingFor(command),
    ]);
    return verdict.accepted ? { command, verdict, standing, secret } : { refusal: verdict };
  } catch (error) {
    const trouble = troubleOf(error);
    const found = mistakeIn(trouble);
    return found ? { mistake: found } : { trouble };
  }
}
