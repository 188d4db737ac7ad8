// A file reader's job: what the command line would make of an uploaded file.
import type { MessagePort } from 'node:worker_threads';
import { BadSheet, type Fault, RequestFailed } from '@payapay/import';
import { known } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { READINGS, remark } from './readings';
import { fetchThrough } from './relay';

export type ReadingName = keyof typeof READINGS;
export type OptionsOf<Name extends ReadingName> = Parameters<(typeof READINGS)[Name]>[1];

export interface FileJob<Name extends ReadingName = ReadingName> {
  reading: Name;
  file: Uint8Array;
  options: OptionsOf<Name>;
}

/** The relay adds the caller's key, and nothing is sent to this address. */
const MARKET = { url: 'http://market.invalid', key: 'relayed' };

function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof RequestFailed) return [{ problem: error.message.replace(MARKET.url, 'the market') }];
  if (!(error instanceof BadSheet)) throw error;
  return error.faults;
}

export async function work({ reading, file, options }: FileJob, port?: MessagePort): Promise<string> {
  const remote = { ...MARKET, fetch: fetchThrough(known(port, "the relay's port")) };
  try {
    return toJson(await READINGS[reading](file, options as never, remote));
  } catch (error) {
    return toJson({
      faults: faultsOf(error).map(({ problem, ...place }) => ({ ...place, ...remark(problem) })),
      notes: [],
    });
  }
}
