import type { Backbone, ServiceProcess } from '../cluster';
import type { Dice } from '../market/dice';
import type { Link } from '../processes';

export type Action = 'kill' | 'freeze' | 'cut' | 'cut from its peers';

/** One thing that can go wrong with one part of a cluster. */
export interface Fault {
  action: Action;
  /** A service's name, `Kafka`, `PostgreSQL` or `clients`. */
  target: string;
  /** Which of Kafka's nodes. */
  node?: number;
  begin(): void | Promise<void>;
  /** Resolves once the part serves again. After a cut that `drops`, its connections and what they held are lost. */
  end(drops: boolean): void | Promise<void>;
}

/** The links of a drill's own, beside those of Kafka's nodes. */
export interface Network {
  /** From each service to PostgreSQL. */
  toStore: ReadonlyMap<string, Link>;
  /** From the clients to the gateway. */
  toGateway: Link;
}

/** A fault, as one turn of a drill has it. */
export interface Strike {
  fault: Fault;
  /** 0 for a kill, after which the process is started again at once. */
  lastsMs: number;
  drops: boolean;
  /** If a day end is asked for first, how long before the fault begins. */
  afterDayEndMs?: number;
}

type Steps = Pick<Fault, 'action' | 'begin' | 'end'>;

/** Past the 10 seconds after which a service gives up on the store, and the 9 after which Kafka gives up on a node. */
export const LONG_MS = 12_000;
/** Trading asks nothing of these, so they always get a day end. */
const DAY_END_SERVICES = ['mark-to-market', 'delivery', 'corporate-actions'];

const killing = (server: { goDown(): Promise<void>; comeUp(): Promise<void> }): Steps => ({
  action: 'kill',
  begin: () => server.goDown(),
  end: () => server.comeUp(),
});

const freezing = (part: { freeze(): void; thaw(): void }): Steps => ({
  action: 'freeze',
  begin: () => part.freeze(),
  end: () => part.thaw(),
});

const cutting = (links: readonly Link[], action: Action = 'cut'): Steps => ({
  action,
  begin: () => links.forEach((link) => link.cut()),
  end(drops) {
    for (const link of links) {
      if (drops) link.dropConnections();
      link.mend();
    }
  },
});

export function faultsOf({ kafka, postgres }: Backbone, services: ServiceProcess[], network: Network): Fault[] {
  const of = (part: Pick<Fault, 'target' | 'node'>, all: Steps[]): Fault[] => all.map((each) => ({ ...part, ...each }));
  return [
    ...services.flatMap((service) =>
      of({ target: service.name }, [
        { action: 'kill', begin: () => service.crash(), end: () => service.ready() },
        freezing(service),
        cutting([network.toStore.get(service.name) ?? []].flat()),
      ]),
    ),
    ...kafka.nodes.flatMap((node) =>
      of({ target: 'Kafka', node: node.id }, [
        killing(node),
        freezing(node),
        cutting([node.link]),
        ...(node.peerLinks.length > 0 ? [cutting(node.peerLinks, 'cut from its peers')] : []),
      ]),
    ),
    ...of({ target: 'PostgreSQL' }, [killing(postgres), freezing(postgres), cutting([...network.toStore.values()])]),
    ...of({ target: 'clients' }, [cutting([network.toGateway])]),
  ];
}

export const nameOf = ({ action, target, node }: Fault): string =>
  `${target}${node === undefined ? '' : ` ${node}`}: ${action}`;

/**
 * Every fault has a turn, in a seeded order, before any has its next. A freeze or a cut lasts from half a second to two,
 * but after the first pass every fourth turn of each is long.
 */
export function planOf(faults: readonly Fault[], count: number, dice: Dice): Strike[] {
  const plan: Strike[] = [];
  for (let pass = 0; plan.length < count; pass++) {
    const left = [...faults];
    while (left.length > 0 && plan.length < count) {
      const fault = dice.pick(left);
      left.splice(left.indexOf(fault), 1);
      const isLong = pass > 0 && (pass + faults.indexOf(fault)) % 4 === 0;
      const lastsMs = isLong ? LONG_MS : dice.between(500, 2000);
      const endsDay = DAY_END_SERVICES.includes(fault.target) || dice.chance(20);
      plan.push({
        fault,
        lastsMs: fault.action === 'kill' ? 0 : lastsMs,
        drops: dice.chance(50),
        afterDayEndMs: endsDay ? dice.between(0, 200) : undefined,
      });
    }
  }
  return plan;
}
