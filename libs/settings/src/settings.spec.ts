import type { Type } from '@nestjs/common';
import {
  addressesOf,
  BusSettings,
  ClientSettings,
  GatewaySettings,
  kafkaOf,
  loadSettings,
  PeerSettings,
  ProcessSettings,
  readSettings,
  SecretSettings,
  StoreSettings,
} from '.';

const read = <Settings extends object>(type: Type<Settings>, variables: Record<string, string>, flags = {}) =>
  readSettings(
    type,
    flags,
    Object.fromEntries(Object.entries(variables).map(([name, value]) => [`PAYAPAY_${name}`, value])),
  );

const KAFKA = { KAFKA_SERVERS: 'kafka:9092' };

it('listens on loopback and has no secret unless told; a flag beats its variable, and an empty one is unset', () => {
  expect(read(ProcessSettings, { HOST: '' })).toEqual({
    market: 'payapay',
    host: '127.0.0.1',
    logLevel: 'info',
    publicMetrics: false,
  });
  expect(read(GatewaySettings, {})).toEqual({
    checkpoints: true,
    held: false,
    graceSeconds: 300,
    queueLimit: 20_000,
    rateLimit: 200_000,
    readLimit: 250,
  });
  expect(read(GatewaySettings, {}, { held: true }).held).toBe(true);
  expect(read(ProcessSettings, { PORT: '1' }, { port: '2' }).port).toBe(2);
});

it("loads the process's own variables, and adds none to them", async () => {
  const environment = jest.replaceProperty(process, 'env', { PAYAPAY_PORT: '1' });
  expect([(await loadSettings(ProcessSettings)).port, process.env]).toEqual([1, { PAYAPAY_PORT: '1' }]);
  environment.restore();
});

it("reads a cluster's addresses and how to sign in to Kafka", () => {
  expect(addressesOf(read(PeerSettings, { MARK_TO_MARKET_URL: 'http://one:1/, http://two:2' }))).toMatchObject({
    'mark-to-market': ['http://one:1', 'http://two:2'],
    reports: ['http://127.0.0.1:8086'],
  });
  const signedIn = { ...KAFKA, KAFKA_TLS: 'true', KAFKA_SASL: 'plain', KAFKA_USERNAME: 'u', KAFKA_PASSWORD: 'p' };
  expect(kafkaOf(read(BusSettings, signedIn))).toEqual({
    servers: ['kafka:9092'],
    tls: true,
    sasl: { mechanism: 'plain', username: 'u', password: 'p' },
  });
});

it.each<[Type<object>, Record<string, string>, string | RegExp]>([
  [ProcessSettings, { PORT: '80a' }, 'PAYAPAY_PORT must be a whole number from 0 to 65535, not "80a"'],
  [ProcessSettings, { MARKET: 'a.b' }, 'PAYAPAY_MARKET must be up to 64 Latin letters'],
  [ProcessSettings, { PUBLIC_METRICS: 'yes' }, 'PAYAPAY_PUBLIC_METRICS must be one of true, false'],
  [ProcessSettings, { TLS_CERT_FILE: __filename }, 'PAYAPAY_TLS_KEY_FILE are needed together'],
  [ProcessSettings, { TLS_KEY_FILE: __filename }, 'PAYAPAY_TLS_CERT_FILE and PAYAPAY_TLS_KEY_FILE are needed together'],
  [
    ProcessSettings,
    { TLS_CERT_FILE: __filename, TLS_KEY_FILE: __dirname },
    'PAYAPAY_TLS_KEY_FILE names a file that cannot',
  ],
  [GatewaySettings, { OPERATOR_KEY: 'hunter2' }, /^PAYAPAY_OPERATOR_KEY must have at least 16(?!.*hunter2)/],
  [StoreSettings, {}, /^PAYAPAY_EVENTSTORE_URL is needed.*PAYAPAY_POSTGRES_URL instead$/],
  [StoreSettings, { EVENTSTORE_URL: 'hunter2', POSTGRES_URL: 'hunter2' }, /^PAYAPAY_POSTGRES_URL and (?!.*hunter2)/],
  [SecretSettings, {}, 'PAYAPAY_CLUSTER_SECRET is needed'],
  [PeerSettings, { MARGIN_URL: 'http://u:hunter2@margin' }, /^PAYAPAY_MARGIN_URL must be(?!.*hunter2)/],
  [ClientSettings, { URL: 'gateway' }, 'PAYAPAY_URL must be http://HOST:PORT, not "gateway"'],
  [BusSettings, { KAFKA_SERVERS: 'kafka' }, 'PAYAPAY_KAFKA_SERVERS must be HOST:PORT'],
  [BusSettings, { ...KAFKA, KAFKA_SASL: 'plain' }, 'PAYAPAY_KAFKA_USERNAME is needed'],
  [BusSettings, { ...KAFKA, KAFKA_TLS: 'false', KAFKA_CA_FILE: __filename }, 'PAYAPAY_KAFKA_TLS is false, yet'],
])('names what is wrong, and never a secret (%#)', (type, variables, message) => {
  expect(() => read(type, variables)).toThrow(message);
});
