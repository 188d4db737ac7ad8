import {
  type AclEntry,
  AclOperationTypes as Operation,
  AclPermissionTypes as Permission,
  AclResourceTypes as Resource,
  type Admin,
  ResourcePatternTypes as Pattern,
} from 'kafkajs';
import type { KafkaSettings } from './client';
import { Servers } from './connection';
import { Topics } from './topics';

export interface ReadingGrant {
  market: string;
  /** The Kafka user, as it signs in with SASL. */
  user: string;
  /** For a broker: its settlement and executions topics, and the market data. None takes the market away. */
  topics: readonly string[];
}

/** No `*`, which Kafka reads as everyone, and no `:`, so that no user's groups begin with another's prefix. */
const USER = /^[A-Za-z0-9._@-]+$/;

/** Kafka's name for whoever has not signed in. It is a super user wherever a listener has no SASL. */
const ANONYMOUS = 'ANONYMOUS';

/** What the names of a user's consumer groups must begin with. */
export const groupPrefixOf = (user: string): string => `${user}:`;

/**
 * Lets a Kafka user read these of a market's topics, making any that is missing, and takes away what it was allowed on
 * the market's others. Kafka must run an authorizer, which denies whatever has no ACL.
 */
export async function allowReading(settings: KafkaSettings, { market, user, topics }: ReadingGrant): Promise<void> {
  if (!USER.test(user)) throw new Error(`A Kafka user's name holds only letters, digits and . _ @ -, unlike "${user}"`);
  if (user === ANONYMOUS || user === settings.sasl?.username) {
    const whose = user === ANONYMOUS ? "Kafka's name for whoever has not signed in" : "the services' own user";
    throw new Error(`${user} is ${whose}, so no reader may have that name`);
  }
  const servers = new Servers(settings);
  const maker = new Topics(servers);
  for (const topic of topics) await (await maker.findOrMake(topic)).partition.close();

  const allowed = { principal: `User:${user}`, host: '*', permissionType: Permission.ALLOW };
  const reading = { ...allowed, operation: Operation.READ }; // Read implies Describe.
  const acl: AclEntry[] = [
    {
      ...reading,
      resourceType: Resource.GROUP,
      resourcePatternType: Pattern.PREFIXED,
      resourceName: groupPrefixOf(user),
    },
    ...topics.map((resourceName) => ({
      ...reading,
      resourceType: Resource.TOPIC,
      resourcePatternType: Pattern.LITERAL,
      resourceName,
    })),
  ];
  const wanted = ({ resourceName, resourcePatternType, operation }: AclEntry): boolean =>
    topics.includes(resourceName) && resourcePatternType === Pattern.LITERAL && operation === Operation.READ;

  await servers.withAdmin(async (admin) => {
    const held = await topicAclsOf(admin, allowed.principal);
    const filters = held.filter((entry) => reaches(entry, `${market}.`) && !wanted(entry));
    if (filters.length > 0) await admin.deleteAcls({ filters });
    await admin.createAcls({ acl });
  });
}

/** Whether an ACL covers some topic whose name has a prefix. */
const reaches = ({ resourceName, resourcePatternType }: AclEntry, prefix: string): boolean =>
  resourceName.startsWith(prefix) ||
  (resourcePatternType === Pattern.PREFIXED ? prefix.startsWith(resourceName) : resourceName === '*');

async function topicAclsOf(admin: Admin, principal: string): Promise<AclEntry[]> {
  const { resources } = await admin.describeAcls({
    principal,
    resourceType: Resource.TOPIC,
    resourcePatternType: Pattern.ANY,
    operation: Operation.ANY,
    permissionType: Permission.ALLOW,
  });
  return resources.flatMap(({ acls, ...resource }) => acls.map((entry) => ({ ...resource, ...entry })));
}
