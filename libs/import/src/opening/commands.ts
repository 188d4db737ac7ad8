import { batchesOf } from '@payapay/kernel';
import { type Command, MOST_OPENING_ROWS, OPENING_KINDS, type OpeningPart, toJson } from '@payapay/messages';
import { call, type Remote, RequestFailed } from '../sending/client';
import { isReply, type Reply } from '../sending/send';

const MOST_BYTES = 400_000;

export type OpeningCommand = Command<'StageOpening' | 'CommitOpening' | 'AbandonOpening'>;

/** The commands that stage an opening state in parts of a bounded size, and then the one that commits it. */
export function* openingCommands(
  state: OpeningPart,
  { load, date, bankBalance }: Pick<Command<'CommitOpening'>, 'load' | 'date' | 'bankBalance'>,
): Generator<OpeningCommand> {
  let part = 0;
  for (const kind of OPENING_KINDS) {
    const sizeOf = (row: object): number => Buffer.byteLength(toJson(row));
    for (const rows of batchesOf<object>(state[kind] ?? [], sizeOf, MOST_BYTES, MOST_OPENING_ROWS)) {
      part += 1;
      yield { type: 'StageOpening', load, part, [kind]: rows };
    }
  }
  yield { type: 'CommitOpening', load, parts: part, date, bankBalance };
}

/** Sends one command under a key, so that a request which is tried again does nothing twice. */
export async function sendOpeningCommand(remote: Remote, command: OpeningCommand, key: string): Promise<Reply> {
  const header = { 'Idempotency-Key': key };
  const reply: unknown = await call(remote, (client) => client.post('/v1/commands', toJson(command), { header }));
  if (!isReply(reply)) throw new RequestFailed('the server did not answer as payapay does');
  return reply;
}
