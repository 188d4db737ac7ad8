import { readFileSync } from 'node:fs';
import { UsageError } from '@payapay/cli';
import { quoted } from '@payapay/kernel';
import { DEFAULT_MARKET } from '@payapay/runtime';

export type Flags = Record<string, unknown>;

const SHORTEST_SECRET = 16;

/**
 * Reads settings by the rest of their variables' names: `PORT` is the flag `--port` if given, or else `PAYAPAY_PORT`.
 * An empty variable is unset. What is wrong is a `UsageError` that names the flag or the variable.
 */
export class Settings {
  constructor(
    private readonly flags: Flags = {},
    private readonly environment: NodeJS.ProcessEnv = process.env,
  ) {}

  text(name: string): string | undefined {
    const flag = this.flagFor(name);
    if (flag?.trim() === '') throw this.wrong(name, 'must not be empty');
    return flag ?? (this.environment[`PAYAPAY_${name}`]?.trim() || undefined);
  }

  /** `what` reads on from "is needed:". */
  needed(name: string, what: string): string {
    const value = this.text(name);
    if (value === undefined) throw this.wrong(name, `is needed: ${what}`);
    return value;
  }

  whole(name: string, least: number, most: number): number | undefined {
    return this.checked(name, `a whole number from ${least} to ${most}`, (text) =>
      /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
    );
  }

  choice<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    return this.checked(name, `one of ${values.join(', ')}`, (text) => values.find((value) => value === text));
  }

  flag(name: string): boolean {
    return this.choice(name, ['true', 'false']) === 'true';
  }

  /** Separated by commas. `read` gives `undefined` for an item that it cannot use. */
  list(name: string, form: string, read: (item: string) => string | undefined): string[] | undefined {
    return this.checked(name, `${form}, or several with commas between`, (text) => {
      const items = text.split(',').map((item) => read(item.trim()));
      return items.every((item) => item !== undefined) ? items : undefined;
    });
  }

  /** Its value is never shown. */
  secret(name: string): string | undefined {
    const value = this.text(name);
    if (value === undefined || (value.length >= SHORTEST_SECRET && /^[\x21-\x7e]+$/.test(value))) return value;
    throw this.wrong(
      name,
      `must have at least ${SHORTEST_SECRET} ASCII characters and no space; try: openssl rand -hex 24`,
    );
  }

  file(name: string): Buffer | undefined {
    const path = this.text(name);
    try {
      return path === undefined ? undefined : readFileSync(path);
    } catch (error) {
      throw this.wrong(name, `names a file that cannot be read: ${(error as Error).message}`);
    }
  }

  checked<Value>(name: string, form: string, read: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(name);
    const value = text === undefined ? undefined : read(text);
    if (text === undefined || value !== undefined) return value;
    throw this.wrong(name, `must be ${form}, not ${quoted(text.replace(/\/\/.*@/, '//…@'))}`);
  }

  wrong(name: string, problem: string): UsageError {
    return new UsageError(
      `${this.flagFor(name) === undefined ? `PAYAPAY_${name}` : `--${name.toLowerCase()}`} ${problem}`,
    );
  }

  private flagFor(name: string): string | undefined {
    const flag = this.flags[name.toLowerCase()];
    return typeof flag === 'string' ? flag : undefined;
  }
}

/** `http://HOST:PORT`, perhaps with the path that a proxy adds, and without a last slash. */
export function httpAddress(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, origin, pathname, username, password, search } = new URL(text);
  const usable = /^https?:$/.test(protocol) && !username && !password && !search;
  return usable ? origin + pathname.replace(/\/+$/, '') : undefined;
}

export function dataFolder(settings: Settings): string {
  const folder = settings.text('DATA');
  if (folder === undefined) throw new UsageError('Name a folder with --data DIR, or in PAYAPAY_DATA');
  return folder;
}

export const marketName = (settings: Settings): string =>
  settings.checked(
    'MARKET',
    'up to 64 Latin letters, digits and hyphens',
    (text) => /^[A-Za-z0-9-]{1,64}$/.exec(text)?.[0],
  ) ?? DEFAULT_MARKET;
