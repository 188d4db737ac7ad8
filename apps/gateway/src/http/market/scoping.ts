import type { QueryDeclaration } from '@payapay/api';
import { type AccountId, type BrokerId, ensure, known, shortened } from '@payapay/kernel';
import { Problem } from '@payapay/operations';
import { type IdKind, object, type Paths, pathsTo, valuesAt } from '@payapay/schema';
import { accountMeant } from '../../rules/account-names';
import { accountEverSeenBy, accountSeenBy, spelling } from '../../rules/directory';
import { reaches } from '../../rules/key-limits';
import type { Directory } from '../../rules/state';

/** The value, or a 404 that says "There is no `what`". */
export function found<Value>(value: Value | undefined, what: string): Value {
  if (value === undefined) throw new Problem('not-found', `There is no ${what}`);
  return value;
}

/** Who asks: a broker, or else someone who sees the whole market. */
export interface Viewpoint {
  directory: Directory;
  broker?: BrokerId;
  /** The only ones that the asker's key may see. */
  accounts?: AccountId[];
}

interface IdLookup {
  noun: string;
  /** The id as the market spells it, if it exists and the asker may see it. */
  find(viewpoint: Viewpoint, id: string): string | undefined;
}

/** Finds an account by the asker's id for it, if `seenBy` lets its broker see it and the key is not held to others. */
const accountLookup = (seenBy: typeof accountEverSeenBy): IdLookup => ({
  noun: 'account',
  find(viewpoint, id) {
    const { directory, broker } = viewpoint;
    const account = seenBy(directory, broker, accountMeant(directory, broker, id));
    return account !== undefined && reaches(viewpoint, account) ? account : undefined;
  },
});

const FINDERS_BY_KIND: Partial<Record<IdKind, IdLookup>> = {
  account: accountLookup((directory, broker, id) => accountSeenBy(directory, broker, id)?.account),
  broker: {
    noun: 'broker',
    find({ directory, broker }, id) {
      const named = spelling(directory.brokers, id);
      return broker === undefined || named === broker ? named : undefined;
    },
  },
  symbol: { noun: 'contract', find: ({ directory }, id) => spelling(directory.symbols, id) },
  product: { noun: 'product', find: ({ directory }, id) => spelling(directory.products, id) },
  asset: { noun: 'asset', find: ({ directory }, id) => spelling(directory.assets, id) },
};

const FORMER_ACCOUNT = accountLookup(accountEverSeenBy);

const lookupFor = ({ forFormerBrokers }: QueryDeclaration<unknown>, kind: IdKind): IdLookup =>
  kind === 'account' && forFormerBrokers
    ? FORMER_ACCOUNT
    : known(FINDERS_BY_KIND[kind], `a lookup for a question's ${kind}`);

type IdPaths = Paths<IdLookup>;
type IdField = [key: string, within: IdPaths];
type Fields = Record<string, unknown>;

/** Of several unknown ids, a 404 names first a contract within a list, then any other id within one, then the rest. */
function precedence([, { fields }]: IdField): number {
  if (!fields) return 2;
  return fields.some(([, within]) => !within.fields && within.found === FINDERS_BY_KIND.symbol) ? 0 : 1;
}

const idFields = new Map<QueryDeclaration<unknown>, IdField[]>();

const idFieldsOf = (query: QueryDeclaration<unknown>): IdField[] =>
  ensure(idFields, query, () => {
    const paths = pathsTo(object(query.fields), ({ id }) =>
      id?.names === 'known' ? lookupFor(query, id.kind) : undefined,
    );
    return (paths?.fields ?? []).sort((a, b) => precedence(a) - precedence(b));
  });

function respelled(viewpoint: Viewpoint, given: unknown, paths: IdPaths): unknown {
  if (Array.isArray(given)) return given.map((item) => respelled(viewpoint, item, paths));
  if (paths.fields) return given && withIdsRespelled(viewpoint, given as Fields, paths.fields);
  const lookup = paths.found;
  if (typeof given === 'string') return found(lookup.find(viewpoint, given), `${lookup.noun} ${shortened(given)}`);
  return lookup === FINDERS_BY_KIND.broker ? viewpoint.broker : undefined;
}

function withIdsRespelled(viewpoint: Viewpoint, given: Fields, fields: IdField[]): Fields {
  const copy = { ...given };
  for (const [key, paths] of fields) {
    const value = respelled(viewpoint, given[key], paths);
    if (value !== undefined) copy[key] = value;
  }
  return copy;
}

/**
 * A copy of a question with its ids spelled as the market spells them, and with a broker's own id in each field for a
 * broker that it left out. The types of the query's fields say which those are. What does not exist and what is
 * another broker's get the same 404.
 */
export const scoped = <Question>(
  viewpoint: Viewpoint,
  query: QueryDeclaration<Question>,
  question: Question,
): Question => withIdsRespelled(viewpoint, question as Fields, idFieldsOf(query)) as Question;

/** What a question is about, such as `account A`: its first id. */
export function subjectOf<Question>(query: QueryDeclaration<Question>, question: Question): string {
  const [id, { noun }] = known(valuesAt({ fields: idFieldsOf(query) }, question)[0], 'an id in the question');
  return `${noun} ${String(id)}`;
}
