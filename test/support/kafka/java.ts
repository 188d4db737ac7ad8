import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT } from '../processes';

const POM = join(ROOT, 'test/support/kafka/pom.xml');
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies';

/** Runs one of Java's or Maven's programs, and gives its output. */
export async function run(program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args)).stdout;
  } catch (error) {
    const { code, stdout = '', stderr = '' } = error as { code?: unknown; stdout?: string; stderr?: string };
    const fault = code === 'ENOENT' ? 'is not on PATH: Kafka needs Java 17 and Maven' : `failed:\n${stdout}${stderr}`;
    throw new Error(`${program} ${fault}`, { cause: error });
  }
}

/** Kafka's class path. Maven fetches the jars into .cache/ once for each version of the pom. */
export async function kafkaClassPath(): Promise<string> {
  const folder = join(ROOT, '.cache', `kafka-${hash('sha256', readFileSync(POM)).slice(0, 12)}`);
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    await run('mvn', '--batch-mode', '--quiet', '--file', POM, COPY_JARS, `-DoutputDirectory=${partial}`);
    renameSync(partial, folder);
  }
  return join(folder, '*');
}

/** Makes a key store with a self-signed certificate for 127.0.0.1, and gives that certificate as PEM. */
export async function makeKeyStore(file: string, password: string): Promise<string> {
  const store = ['-keystore', file, '-storepass', password, '-alias', 'kafka'];
  await run('keytool', '-genkeypair', ...store, '-keyalg', 'EC', '-dname', 'CN=kafka', '-ext', 'san=ip:127.0.0.1');
  return run('keytool', '-exportcert', '-rfc', ...store);
}
