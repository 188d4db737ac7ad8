import { hash } from 'node:crypto';
import { parseJson, readCommand, type TimedCommand } from '@payapay/input';
import { type Caller, toJson } from '@payapay/messages';
import { Problem, textOf } from '@payapay/operations';
import { Malformed } from '@payapay/schema';
import type { Submission } from '../../sequencer/submission';
import { API_LIMITS } from '../access/limits';

const IDEMPOTENCY_KEY = new RegExp(`^[\\x20-\\x7e]{1,${API_LIMITS.idempotencyKey}}$`);
/** 132 bits. The log keeps it beside each command of the request. */
const DIGEST_LENGTH = 22;

/** Reads each item of an array. What is malformed is named by its place: `[3].price`. */
export function readEach<Item>(list: unknown[], read: (value: unknown) => Item): Item[] {
  const most = API_LIMITS.commandsInARequest;
  if (list.length > most) throw new Problem('too-large', `An array may hold ${most} commands, not ${list.length}`);
  return list.map((value, index) => {
    try {
      return read(value);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      throw new Malformed(error.field === '' ? `[${index}]` : `[${index}].${error.field}`, error.problem);
    }
  });
}

/** The digest is of the commands as read, so a retry may spell them with other spaces or its fields in another order. */
function submissionsOf(commands: TimedCommand[], caller: Caller, key: unknown): Submission[] {
  if (key === undefined) return commands.map(({ command, at }) => ({ command, caller, at }));
  if (typeof key !== 'string' || !IDEMPOTENCY_KEY.test(key)) {
    const form = `1 to ${API_LIMITS.idempotencyKey} printable ASCII characters`;
    throw new Problem('malformed', `Idempotency-Key must have ${form}`, 'Idempotency-Key');
  }
  const digest = hash('sha256', toJson(commands), 'base64url').slice(0, DIGEST_LENGTH);
  return commands.map(({ command, at }, index) => ({ command, caller, at, idempotency: { key, digest, index } }));
}

export interface CommandRequest {
  submissions: Submission[];
  /** Whether the body is an array, as its answer must then be. */
  many: boolean;
}

export function readRequest(body: Buffer | undefined, caller: Caller, idempotencyKey: unknown): CommandRequest {
  const given = parseJson(textOf(body));
  const many = Array.isArray(given);
  const commands = many ? readEach(given, readCommand) : [readCommand(given)];
  return { submissions: submissionsOf(commands, caller, idempotencyKey), many };
}

/** A scenario's command, which may also say on which `line` it stood. */
export function readScenarioCommand(value: unknown, caller: Caller): Submission {
  if (typeof value !== 'object' || value === null || !('line' in value)) return { ...readCommand(value), caller };
  const { line, ...command } = value;
  if (typeof line !== 'number' || !Number.isSafeInteger(line) || line < 1) {
    throw new Malformed('line', 'must be a whole number from 1');
  }
  return { ...readCommand(command), caller, line };
}
