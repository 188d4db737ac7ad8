import { Client } from 'pg';

const FORM =
  'A PostgreSQL address reads postgres://USER:PASSWORD@HOST:PORT/DATABASE, with any @ / ? # or % in the password ' +
  'written as %40 %2F %3F %23 or %25';

function isWellFormed(url: string): boolean {
  if (!/^postgres(ql)?:\/\//.test(url) || !URL.canParse(url)) return false;
  // An @ after the host is the end of a password, whose parts would be taken for a host or a database, and be shown.
  const { pathname, search, hash } = new URL(url);
  return !(pathname + search + hash).includes('@');
}

/** Throws if an address cannot be used, and never repeats it. */
export function checkAddress(url: string): void {
  if (!isWellFormed(url)) throw new Error(FORM);
  try {
    // This decodes the address and reads the certificates that it names, without connecting.
    new Client({ connectionString: url });
  } catch (error) {
    throw (error as Error).name === 'URIError' ? new Error(FORM) : error;
  }
}
