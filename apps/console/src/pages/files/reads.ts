import type { AnswerAt, Client, PostPath } from '@payapay/client';
import { computed, type Read, withoutBlanks } from '../../api/reads';

/** A file, and how it is to be read. */
export interface Upload {
  file: File;
  options: Partial<Record<string, string>>;
}

/** Only the server can check a form's options. */
export const upload = <Path extends PostPath>(
  client: Client,
  path: Path,
  { file, options }: Upload,
): Promise<AnswerAt<Path>> =>
  client.upload<PostPath>(path, file, { query: withoutBlanks(options) }) as Promise<AnswerAt<Path>>;

/** What a route makes of a file. Another file needs another component, since the address does not tell them apart. */
export const uploaded = <Path extends PostPath>(path: Path, of: Upload): Read<AnswerAt<Path>> =>
  computed({ path, query: of.options, send: (client) => upload(client, path, of) });
