import type { KafkaSettings } from '@payapay/adapters/kafka';
import type { Peers, Respondent } from '@payapay/queries';
import { SERVICE_NAMES, type ServiceName } from '@payapay/runtime';
import {
  Check,
  FileContents,
  HostsAndPorts,
  HttpAddresses,
  Needed,
  NeededWith,
  OneOf,
  Secret,
  TrueOrFalse,
  Variable,
  Whole,
} from './decorators';
import { DEFAULT_HOST, DEFAULT_PORT } from './serving';

export const defaultPortOf = (service: ServiceName): number => DEFAULT_PORT + SERVICE_NAMES.indexOf(service);

/** Where the log is: exactly one of these. */
export class StoreSettings {
  @Variable('EVENTSTORE_URL')
  @Needed<StoreSettings>(
    'is needed: esdb://USER:PASSWORD@HOST:PORT, or esdb://HOST:PORT?tls=false. For PostgreSQL, set PAYAPAY_POSTGRES_URL instead',
    ({ postgres }) => postgres === undefined,
  )
  eventstore?: string;

  @Variable('POSTGRES_URL')
  @Check<StoreSettings>('alone', ({ eventstore }) =>
    eventstore === undefined ? undefined : 'and PAYAPAY_EVENTSTORE_URL are both set, and a market has one log',
  )
  postgres?: string;
}

export class SecretSettings {
  @Variable('CLUSTER_SECRET')
  @Needed('is needed: a secret that the services share; try: openssl rand -hex 24')
  @Secret()
  secret!: string;
}

const RESPONDENTS = SERVICE_NAMES.filter((service): service is Respondent => service !== 'gateway');

/** Where the gateway finds the copies of each other service, such as in `PAYAPAY_MARK_TO_MARKET_URL`. */
export class PeerSettings {
  [service: string]: string[] | undefined;
}
for (const service of RESPONDENTS) {
  Variable(`${service.toUpperCase().replaceAll('-', '_')}_URL`)(PeerSettings.prototype, service);
  HttpAddresses()(PeerSettings.prototype, service);
}

/** A service without an address is looked for on this machine, at its default port. */
export function addressesOf(given: PeerSettings): Peers['addresses'] {
  const addresses = RESPONDENTS.map((service) => [
    service,
    given[service] ?? [`http://${DEFAULT_HOST}:${defaultPortOf(service)}`],
  ]);
  return Object.fromEntries(addresses) as Peers['addresses'];
}

const NEEDED_FOR_SASL = 'is needed: PAYAPAY_KAFKA_SASL is set';

export class BusSettings {
  @Variable('KAFKA_SERVERS')
  @Needed("is needed: Kafka's servers, as HOST:PORT with commas between")
  @HostsAndPorts()
  servers!: string[];

  @Variable('KAFKA_REPLICATION')
  @Whole(1, 100)
  replicationFactor?: number;

  @Variable('KAFKA_CA_FILE')
  @FileContents()
  ca?: Buffer;

  @Variable('KAFKA_CERT_FILE')
  @NeededWith<BusSettings>('key', 'KAFKA_KEY_FILE')
  @FileContents()
  cert?: Buffer;

  @Variable('KAFKA_KEY_FILE')
  @FileContents()
  key?: Buffer;

  /** A certificate turns it on by itself. */
  @Variable('KAFKA_TLS')
  @Check<BusSettings>('certificate', ({ tls, ca, cert }) =>
    !tls && (ca ?? cert) ? 'is false, yet a certificate is given for Kafka' : undefined,
  )
  @TrueOrFalse()
  tls?: boolean;

  @Variable('KAFKA_SASL')
  @OneOf(['plain', 'scram-sha-256', 'scram-sha-512'])
  mechanism?: NonNullable<KafkaSettings['sasl']>['mechanism'];

  @Variable('KAFKA_USERNAME')
  @Needed<BusSettings>(NEEDED_FOR_SASL, ({ mechanism }) => mechanism)
  @Check<BusSettings>('mechanism', ({ mechanism }) => (mechanism ? undefined : 'needs PAYAPAY_KAFKA_SASL'))
  username?: string;

  @Variable('KAFKA_PASSWORD')
  @Needed<BusSettings>(NEEDED_FOR_SASL, ({ mechanism }) => mechanism)
  password?: string;
}

/** The settings as Kafka's adapter takes them. */
export function kafkaOf(settings: BusSettings): KafkaSettings {
  const { servers, replicationFactor, ca, cert, key, tls = false, mechanism, username = '', password = '' } = settings;
  return {
    servers,
    replicationFactor,
    tls: (ca ?? cert) ? { ca, cert, key } : tls,
    sasl: mechanism && { mechanism, username, password },
  };
}
