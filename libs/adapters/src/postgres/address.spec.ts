import { PostgresLog } from '.';

// The rest of this adapter's tests need a server, and are in test/cluster.
it.each([
  '',
  'esdb://sara:hunter2@127.0.0.1:2113',
  'host=127.0.0.1 password=hunter2',
  'postgres://sara:hunter2@127.0.0.1:port/market',
  'postgres://sara:12/hunter2@127.0.0.1/market',
  'postgres://sara:a@hunter2#b@127.0.0.1/market',
  'postgres://sara:hunter2%ff@127.0.0.1/market',
])('refuses the address "%s" without repeating its password', (url) => {
  expect(() => new PostgresLog({ url, market: 'm' })).toThrow(/^A PostgreSQL address reads (?!.*hunter2)/);
});

it('names a certificate that is missing', () => {
  const url = 'postgres://sara:hunter2@127.0.0.1/market?sslrootcert=no-such.pem';
  expect(() => new PostgresLog({ url, market: 'm' })).toThrow("no such file or directory, open 'no-such.pem'");
});
