import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from '../processes';

const DEBIAN = '/usr/lib/postgresql';
/** Where tools/install-postgres.sh puts conda-forge's build. */
const CACHED = join(ROOT, '.cache/postgres/bin');

function* candidates(): Generator<string> {
  yield* (process.env.PATH ?? '').split(delimiter);
  const { status, stdout } = spawnSync('pg_config', ['--bindir'], { encoding: 'utf8' });
  if (status === 0) yield stdout.trim();
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  yield* versions.sort((a, b) => Number(b) - Number(a)).map((version) => join(DEBIAN, version, 'bin'));
  yield CACHED;
}

/** The folder that holds the server's programs. */
export function programsFolder(): string {
  for (const folder of candidates()) {
    if (['initdb', 'postgres'].every((program) => existsSync(join(folder, program)))) return folder;
  }
  throw new Error("PostgreSQL's server is not installed: run tools/install-postgres.sh, or put its initdb on PATH");
}

const idOfNobody = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));

/** Whom to run the server as, if not this process's user. It refuses to run as root. */
export const serverUser = (): { uid: number; gid: number } | undefined =>
  process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined;
