import type { KafkaSettings } from '@payapay/adapters/kafka';
import type { Peers } from '@payapay/queries';
import { SERVICE_NAMES, type ServiceName } from '@payapay/runtime';
import { DEFAULT_HOST, DEFAULT_PORT } from './serving';
import { httpAddress, type Settings } from './settings';

export const defaultPortOf = (service: ServiceName): number => DEFAULT_PORT + SERVICE_NAMES.indexOf(service);

export function clusterSecret(settings: Settings): string {
  const secret = settings.secret('CLUSTER_SECRET');
  return secret ?? settings.needed('CLUSTER_SECRET', 'a secret that the services share; try: openssl rand -hex 24');
}

export function peersIn(settings: Settings): Peers {
  const addresses = SERVICE_NAMES.filter((service) => service !== 'gateway').map((service) => {
    const given = settings.list(`${service.toUpperCase().replaceAll('-', '_')}_URL`, 'http://HOST:PORT', httpAddress);
    return [service, given ?? [`http://${DEFAULT_HOST}:${defaultPortOf(service)}`]];
  });
  return { addresses: Object.fromEntries(addresses) as Peers['addresses'], secret: clusterSecret(settings) };
}

function kafkaTls(settings: Settings): KafkaSettings['tls'] {
  const [ca, cert, key] = ['CA', 'CERT', 'KEY'].map((part) => settings.file(`KAFKA_${part}_FILE`));
  if (!cert !== !key) throw settings.wrong('KAFKA_CERT_FILE', 'and PAYAPAY_KAFKA_KEY_FILE are needed together');
  if (!ca && !cert) return settings.flag('KAFKA_TLS');
  if (settings.choice('KAFKA_TLS', ['true', 'false']) === 'false') {
    throw settings.wrong('KAFKA_TLS', 'is false, yet a certificate is given for Kafka');
  }
  return { ca, cert, key };
}

function kafkaSasl(settings: Settings): KafkaSettings['sasl'] {
  const mechanism = settings.choice('KAFKA_SASL', ['plain', 'scram-sha-256', 'scram-sha-512']);
  if (!mechanism) {
    if (settings.text('KAFKA_USERNAME')) throw settings.wrong('KAFKA_USERNAME', 'needs PAYAPAY_KAFKA_SASL');
    return undefined;
  }
  const why = 'PAYAPAY_KAFKA_SASL is set';
  return {
    mechanism,
    username: settings.needed('KAFKA_USERNAME', why),
    password: settings.needed('KAFKA_PASSWORD', why),
  };
}

export function kafkaSettings(settings: Settings): KafkaSettings {
  const servers = settings.list('KAFKA_SERVERS', 'HOST:PORT', (item) => /^[^\s/]+:\d{1,5}$/.exec(item)?.[0]);
  if (!servers) throw settings.wrong('KAFKA_SERVERS', "is needed: Kafka's servers, as HOST:PORT with commas between");
  const replicationFactor = settings.whole('KAFKA_REPLICATION', 1, 100);
  return { servers, tls: kafkaTls(settings), sasl: kafkaSasl(settings), replicationFactor };
}
