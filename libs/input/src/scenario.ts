import { type Moment, tidied, timestampOf } from '@payapay/kernel';
import type { Command } from '@payapay/messages';
import { insist, Malformed } from '@payapay/schema';
import { parseJson } from './json';
import { readCommand } from './read-command';
import { linesOf, NotText } from './text-file';

export interface ScenarioLine {
  /** Counts from 1, blank lines included. */
  line: number;
  at: Moment;
  command: Command;
}

export interface ScenarioOutline {
  commands: number;
  /** The times of the first and the last command, if there are any. */
  first?: Moment;
  last?: Moment;
}

/** A scenario file that is refused whole. Its message is for a person: `day.jsonl, line 7: price is missing`. */
export class BadScenario extends Error {
  override readonly name = 'BadScenario';

  constructor(
    file: string,
    problem: string,
    readonly line?: number,
    readonly field?: string,
  ) {
    super(`${file}${line === undefined ? '' : `, line ${line}`}: ${problem}`);
  }
}

function readLine(json: string, line: number, before: ScenarioLine | undefined): ScenarioLine {
  insist(json !== '[' && json !== '{', '', 'must be one JSON object on one line, not a list or an indented object');
  const { command, at } = readCommand(parseJson(json));
  insist(at !== undefined, 'at', 'is missing: in a scenario every command has its time');
  if (before && at < before.at) {
    throw new Malformed('at', `goes back to ${timestampOf(at)} from ${timestampOf(before.at)} on line ${before.line}`);
  }
  return { line, at, command };
}

/** A scenario's commands in order, in batches that are never empty. It throws `BadScenario` at the first fault. */
export async function* readScenario(file: string): AsyncIterable<ScenarioLine[]> {
  let line = 0;
  let latest: ScenarioLine | undefined;
  try {
    for await (const lines of linesOf(file)) {
      const batch: ScenarioLine[] = [];
      for (const text of lines) {
        line += 1;
        // Trimming also drops the byte order mark of a file that was joined to another.
        const json = text.trim();
        if (json.startsWith('{') || tidied(json) !== '') batch.push((latest = readLine(json, line, latest)));
      }
      if (batch.length > 0) yield batch;
    }
  } catch (error) {
    if (error instanceof Malformed) throw new BadScenario(file, error.message, line, error.field);
    throw error instanceof NotText ? new BadScenario(file, error.message, error.line) : error;
  }
}

/** Reads a whole scenario and keeps none of it, so that a bad one is refused before anything runs. */
export async function checkScenario(file: string): Promise<ScenarioOutline> {
  const outline: ScenarioOutline = { commands: 0 };
  for await (const batch of readScenario(file)) {
    outline.commands += batch.length;
    outline.first ??= batch[0]?.at;
    outline.last = batch.at(-1)?.at;
  }
  return outline;
}
