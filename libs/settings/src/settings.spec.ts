import { kafkaSettings, peersIn } from './cluster';
import { gatewaySettings, processSettings } from './serving';
import { Settings } from './settings';

const from = (variables: Record<string, string>, flags = {}) =>
  new Settings(flags, Object.fromEntries(Object.entries(variables).map(([name, value]) => [`PAYAPAY_${name}`, value])));

const SECRET = { CLUSTER_SECRET: 's'.repeat(16) };
const KAFKA = { KAFKA_SERVERS: 'kafka:9092' };

it('listens on loopback and has no secret unless told; a flag beats its variable, and an empty one is unset', () => {
  expect(processSettings(from({ HOST: '' }))).toMatchObject({ host: '127.0.0.1', port: 8080, publicMetrics: false });
  expect(gatewaySettings(from({})).operatorKey).toBeUndefined();
  expect(processSettings(from({ PORT: '1' }, { port: '2' })).port).toBe(2);
});

it("reads a cluster's addresses and how to sign in to Kafka", () => {
  const { addresses } = peersIn(from({ ...SECRET, MARK_TO_MARKET_URL: 'http://one:1/, http://two:2' }));
  expect(addresses).toMatchObject({
    'mark-to-market': ['http://one:1', 'http://two:2'],
    reports: ['http://127.0.0.1:8086'],
  });
  const signedIn = { ...KAFKA, KAFKA_TLS: 'true', KAFKA_SASL: 'plain', KAFKA_USERNAME: 'u', KAFKA_PASSWORD: 'p' };
  expect(kafkaSettings(from(signedIn))).toEqual({
    servers: ['kafka:9092'],
    tls: true,
    sasl: { mechanism: 'plain', username: 'u', password: 'p' },
  });
});

it.each([
  [processSettings, { PORT: '80a' }, 'PAYAPAY_PORT must be a whole number from 0 to 65535, not "80a"'],
  [processSettings, { MARKET: 'a.b' }, 'PAYAPAY_MARKET must be up to 64 Latin letters'],
  [processSettings, { PUBLIC_METRICS: 'yes' }, 'PAYAPAY_PUBLIC_METRICS must be one of true, false'],
  [processSettings, { TLS_CERT_FILE: __filename }, 'PAYAPAY_TLS_KEY_FILE are needed together'],
  [gatewaySettings, { OPERATOR_KEY: 'hunter2' }, /^PAYAPAY_OPERATOR_KEY must have at least 16(?!.*hunter2)/],
  [peersIn, {}, 'PAYAPAY_CLUSTER_SECRET is needed'],
  [peersIn, { ...SECRET, MARGIN_URL: 'http://u:hunter2@margin' }, /^PAYAPAY_MARGIN_URL must be(?!.*hunter2)/],
  [kafkaSettings, { KAFKA_SERVERS: 'kafka' }, 'PAYAPAY_KAFKA_SERVERS must be HOST:PORT'],
  [kafkaSettings, { ...KAFKA, KAFKA_SASL: 'plain' }, 'PAYAPAY_KAFKA_USERNAME is needed'],
])('names what is wrong, and never a secret (%#)', (read, variables, message) => {
  expect(() => read(from(variables))).toThrow(message);
});
