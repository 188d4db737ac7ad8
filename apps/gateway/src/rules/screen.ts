import {
  type AMOUNT_FIELDS,
  type Command,
  gatewayTexts,
  pathsInCommands,
  refused,
  type Refused,
} from '@payapay/messages';
import type { IdRule, Paths } from '@payapay/schema';
import { earlierTradeRefusal } from './earlier-trades';
import { impliedId, RESOLVERS } from './id-rules';
import type { Screening } from './screening';
import { openingRefusal } from './settings';

/** What is screened: an id by its rule, or an amount that may not be 0. */
type Checks = Paths<IdRule | 'notZero'>;
type Fields = Record<string, unknown>;

const CHECKS = pathsInCommands(({ id, refusesZero }) => id ?? (refusesZero ? ('notZero' as const) : undefined));

// Fields are screened in their order, but an order's id last: whether it is free depends on whose account it is for.
const isOrder = ([, checks]: [string, Checks]): boolean =>
  !checks.fields && checks.found !== 'notZero' && checks.found.kind === 'order';
for (const checks of CHECKS.values()) checks?.fields?.sort((a, b) => Number(isOrder(a)) - Number(isOrder(b)));

const isRefused = (value: unknown): value is Refused => (value as Partial<Refused> | undefined)?.type === 'Refused';

class Screen {
  constructor(
    private readonly screening: Screening,
    /** As far as it has been screened. */
    private command: Command,
  ) {}

  /** The same object if no id in it changes, and else a copy. A field that is implied goes last in the copy. */
  fields(given: Fields, all: [string, Checks][]): Fields | Refused {
    let screened = given;
    for (const [key, checks] of all) {
      const value = this.value(given[key], checks, key, screened);
      if (value === given[key]) continue;
      if (isRefused(value)) return value;
      screened = { ...screened, [key]: value };
      if (given.type !== undefined) this.command = screened as Command;
    }
    return screened;
  }

  private value(given: unknown, checks: Checks, key: string, siblings: Fields): unknown {
    if (Array.isArray(given)) {
      const items = given.map((item) => this.value(item, checks, key, siblings));
      return items.find(isRefused) ?? items;
    }
    if (checks.fields) return given && this.fields(given as Fields, checks.fields);
    const { found: rule } = checks;
    if (rule === 'notZero') return given === 0n ? this.zeroRefusal(key) : given;
    if (given === undefined) return impliedId(this.screening, rule, siblings);
    return RESOLVERS[rule.kind](this.screening, given as string, rule.names, this.command);
  }

  private zeroRefusal(key: string): Refused {
    const field = key as keyof typeof AMOUNT_FIELDS;
    return refused('notAllowed', 'G4', gatewayTexts.cannotBeZero({ field, type: this.command.type }));
  }
}

/**
 * The command with its ids spelled as they were first given, or its refusal; what it is given does not change. It
 * refuses ids that the caller cannot use, and amounts of 0, so that no service need look for either. The types of the
 * command's fields say which those are.
 *
 * An implied `client` or `broker` comes after all else that `command` has, its provenance too. The log's bytes rest on that.
 */
export function screen<Given extends Command>(screening: Screening, command: Given): Given | Refused {
  const screened = new Screen(screening, command).fields(command, CHECKS.get(command.type)?.fields ?? []);
  if (isRefused(screened)) return screened;
  const spelled = screened as Given;
  if (command.type === 'OpenAccount') return openingRefusal(screening.state, command) ?? spelled;
  return (spelled.type === 'ObjectToTrade' ? earlierTradeRefusal(screening, spelled) : undefined) ?? spelled;
}
