import { join } from 'node:path';
import { program } from '@payapay/apps/payapay/serving';
import { TOPIC_KINDS, topicSchema } from '@payapay/topics';
import { ServedMarket } from '../api';
import { Scratch } from '../contracts/scratch';
import { ROOT } from '../processes';
import { type Api, apiOf, type OpenApi } from './api-breaks';
import { type CommandLine, commandLineOf } from './command-line';
import { foldersIn, linedJson, readJson, writeFiles } from './files';
import { succeed } from './succeed';
import { type Columns, columnsOf, readTables } from './tables';
import { type Topics, topicsOf } from './topic-breaks';

export const RELEASED = join(ROOT, 'test', 'released');

/** What a release offers to its users' programs. */
export interface Surface {
  api: Api;
  topics: Topics;
  columns: Columns;
  commandLine: CommandLine;
}

export async function todaysOpenApi(): Promise<OpenApi> {
  const market = await ServedMarket.start();
  return (await market.get<OpenApi>('/openapi.json').finally(() => market.stop())).body;
}

export const todaysTopics = (): Topics =>
  topicsOf(Object.fromEntries(TOPIC_KINDS.map((kind) => [kind, topicSchema(kind)])));

export async function todaysColumns(): Promise<Columns> {
  const scratch = new Scratch();
  try {
    const out = scratch.path();
    await succeed('run', join(ROOT, 'examples', 'ime-futures.jsonl'), '--out', out);
    return columnsOf(readTables(out));
  } finally {
    scratch.remove();
  }
}

export async function recordSurface(folder: string): Promise<void> {
  const { routes, schemas } = apiOf(await todaysOpenApi());
  writeFiles(folder, {
    'routes.json': linedJson(routes),
    'schemas.json': linedJson(schemas),
    'topics.json': linedJson(todaysTopics()),
    'columns.json': linedJson(await todaysColumns()),
    'command-line.json': linedJson(commandLineOf(program())),
  });
}

export const releases = (): string[] => foldersIn(RELEASED);

export function surfaceOf(release: string): Surface {
  const read = <Part>(name: string): Part => readJson(join(RELEASED, release, `${name}.json`));
  return {
    api: { routes: read('routes'), schemas: read('schemas') },
    topics: read('topics'),
    columns: read('columns'),
    commandLine: read('command-line'),
  };
}
