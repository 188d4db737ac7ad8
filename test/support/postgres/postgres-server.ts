import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Client, type QueryResultRow } from 'pg';
import { eventually, freePorts, kill } from '../processes';
import { programsFolder, serverUser } from './programs';
import { signalAll } from './signals';

const SUPERUSER = 'postgres';
/** An ordinary login, and the database that it owns. */
const OWNER = 'payapay';

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'shared_buffers=32MB',
  // In the server's folder, so that a kill leaves nothing in /dev/shm.
  'dynamic_shared_memory_type=mmap',
  // Unsafe on purpose: a kill loses the last commits of any client that does not ask for synchronous ones.
  'synchronous_commit=off',
  'wal_writer_delay=10s',
];

/** A real PostgreSQL on loopback, in a temporary folder of its own. */
export class PostgresServer {
  /** That of every login. */
  readonly password = randomBytes(12).toString('hex');
  private readonly programs = programsFolder();
  private readonly user = serverUser();
  // Not inside a test's own folder, which the server's user may be unable to enter.
  private readonly folder = mkdtempSync(join(tmpdir(), 'payapay-postgres-'));
  readonly dataFolder = join(this.folder, 'data');
  private child?: ChildProcess;
  /** The end of what it has logged. */
  private output = '';

  private constructor(readonly port: number) {}

  static async start(): Promise<PostgresServer> {
    const [port = 0] = await freePorts(1);
    const server = new PostgresServer(port);
    try {
      await server.initialize();
      await server.comeUp();
      await server.administer(`CREATE ROLE ${OWNER} LOGIN PASSWORD '${server.password}'`);
      await server.addDatabase(OWNER);
    } catch (error) {
      await server.stop();
      throw error;
    }
    return server;
  }

  /** The address for a market's services. */
  get url(): string {
    return this.urlOf(OWNER);
  }

  urlOf(database: string, login = OWNER): string {
    return `postgres://${login}:${this.password}@127.0.0.1:${this.port}/${database}?sslmode=disable`;
  }

  /** Makes an empty database with any further options of `CREATE DATABASE`, and gives its address. */
  async addDatabase(name: string, options = ''): Promise<string> {
    await this.administer(`CREATE DATABASE ${name} OWNER ${OWNER} ${options}`);
    return this.urlOf(name);
  }

  /** Runs SQL as the superuser. */
  async administer(statement: string, database = 'postgres'): Promise<QueryResultRow[]> {
    const client = new Client({
      connectionString: this.urlOf(database, SUPERUSER),
      options: '-c synchronous_commit=on',
    });
    client.on('error', () => undefined);
    await client.connect();
    return (await client.query<QueryResultRow>(statement).finally(() => client.end())).rows;
  }

  /** Resolves once it takes connections. */
  async comeUp(): Promise<void> {
    await eventually(async () => {
      // A new server exits while any process of a killed one is left, so it may take several starts.
      if (!this.pid) this.launch();
      await this.administer('SELECT 1').catch((cause: unknown) => {
        throw new Error(`PostgreSQL does not start:\n${this.output}`, { cause });
      });
    }, 60_000);
  }

  /** `kill -9` of all its processes. What it has stored stays. */
  async goDown(): Promise<void> {
    this.signal('SIGKILL');
    if (this.child) await kill(this.child);
  }

  /** Stops all its processes. Connections stay open, and nothing is answered. */
  freeze(): void {
    this.signal('SIGSTOP');
  }

  thaw(): void {
    this.signal('SIGCONT');
  }

  /** Ends it for good, and removes its folder. */
  async stop(): Promise<void> {
    this.thaw();
    if (this.child) await kill(this.child, 'SIGQUIT');
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** That of its main process, while it has one. */
  private get pid(): number | undefined {
    return this.child?.exitCode === null && this.child.signalCode === null ? this.child.pid : undefined;
  }

  private signal(signal: Parameters<typeof signalAll>[1]): void {
    if (this.pid) signalAll(this.pid, signal);
  }

  /** Without this process's `PG…` variables, and with a locale that every system has. */
  private get processOptions(): { cwd: string; env: NodeJS.ProcessEnv } {
    return { ...this.user, cwd: this.folder, env: { PATH: process.env.PATH, LC_ALL: 'C' } };
  }

  private async initialize(): Promise<void> {
    const passwordFile = join(this.folder, 'password');
    writeFileSync(passwordFile, this.password);
    if (this.user) for (const path of [this.folder, passwordFile]) chownSync(path, this.user.uid, this.user.gid);
    const login = [`--username=${SUPERUSER}`, `--pwfile=${passwordFile}`, '--auth=scram-sha-256'];
    const args = [...login, '--encoding=UTF8', '--no-sync', this.dataFolder];
    await promisify(execFile)(join(this.programs, 'initdb'), args, this.processOptions);
  }

  private launch(): void {
    const args = ['-D', this.dataFolder, '-p', String(this.port), ...SETTINGS.flatMap((setting) => ['-c', setting])];
    const child = (this.child = spawn(join(this.programs, 'postgres'), args, {
      ...this.processOptions,
      stdio: ['ignore', 'ignore', 'pipe'],
    }));
    const orphaned = (): void => this.signal('SIGKILL');
    process.once('exit', orphaned);
    child.once('exit', () => process.off('exit', orphaned));
    child.stderr.on('data', (chunk: Buffer) => (this.output = this.output.slice(-8000) + chunk.toString()));
  }
}
