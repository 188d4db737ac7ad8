import { addDays } from '@payapay/kernel';
import { commandSchemas, readCommand } from '@payapay/input';
import { type JsonSchema, LIMITS, Malformed } from '@payapay/schema';
import { Dice, randomMarket, withGuarantee } from '@payapay/testing/market';

const FIRST_DAY = '1402/01/20';
const HUGE = '9'.repeat(40);
const TINY_RATE = `0.${'0'.repeat(19)}1`;
const SCHEMAS = commandSchemas();

/** What the fields that name something may name, so that most commands get past the gateway. */
const NAMES = ['account', 'broker', 'product', 'symbol', 'asset', 'order', 'reference', 'pledge', 'portfolio'];
/** Extremes of these mostly leave a market without trades, so they are tried less often. */
const STOP_TRADING = ['tick', 'sessions', 'maxOrder', 'rulebook', 'method', 'firstDay', 'lastDay', 'basePrice'];
const SAME_AS = { buyer: 'account', seller: 'account', future: 'symbol', toAccount: 'account', toBroker: 'broker' };

function extremeText(dice: Dice, key: string, { description = '', pattern, maxLength }: JsonSchema, names) {
  const known = names.get(SAME_AS[key] ?? key);
  if (description.startsWith('A Jalali date')) {
    return dice.chance(70) ? addDays(FIRST_DAY, dice.between(-1, 6)) : dice.pick(['1300/01/01', '1499/12/29']);
  }
  if (description.startsWith('Tehran time')) {
    return `${dice.pick([addDays(FIRST_DAY, dice.between(0, 4)), '1499/12/29'])} ${dice.pick(['11:59', '13:30', '23:59:59'])}`;
  }
  if (description.startsWith('A time of day')) return dice.pick(['00:00', '00:00:01', '09:00', '12:00', '21:59:59']);
  if (description.startsWith('open±N')) return dice.pick(['00:00', '23:59:59', 'open-540', 'close+719', 'close']);
  if (pattern?.includes('٫')) return dice.pick(['0', TINY_RATE, `0.${'9'.repeat(20)}`, '1', '1.5', LIMITS.rate]);
  if (key === 'trade') return `${dice.pick(names.get('symbol'))}-${dice.pick([1, 2, 3, HUGE])}`;
  if (known?.length > 0 && dice.chance(90)) return dice.pick(known);
  return dice.pick(['__proto__', 'force:1', '=1+1', '../..', 'ی'.repeat(maxLength ?? 64)]);
}

/** A value at the edge of what a schema allows. */
function extreme(dice: Dice, key: string, schema: JsonSchema, names) {
  if (schema.enum) return dice.pick(schema.enum);
  if (schema.oneOf) return extreme(dice, key, dice.pick(schema.oneOf.filter(({ type }) => type !== 'string')), names);
  if (schema.type === 'boolean') return dice.chance(50);
  if (schema.type === 'integer') return dice.pick([schema.minimum, 1, schema.maximum ?? HUGE, schema.maximum ?? 1e15]);
  if (schema.type === 'array') return [extreme(dice, key, schema.items, names)];
  if (schema.type === 'string') return extremeText(dice, key, schema, names);
  const parts = Object.entries(schema.properties).filter(
    ([part]) => part !== 'at' && (schema.required?.includes(part) || dice.chance(35)),
  );
  return Object.fromEntries(parts.map(([part, inner]) => [part, extreme(dice, part, inner, names)]));
}

/** The value with one of its parts, at any depth, made extreme. */
function stretched(dice: Dice, value, schema: JsonSchema, names) {
  const kept = ['at', 'type', 'reason', ...NAMES, ...(dice.chance(85) ? STOP_TRADING : [])];
  const free = Object.keys(schema.properties).filter((key) => !kept.includes(key));
  if (free.length === 0) return value;
  const key = dice.pick(free);
  const inner = schema.properties[key];
  const part =
    inner.properties && value[key] ? stretched(dice, value[key], inner, names) : extreme(dice, key, inner, names);
  return { ...value, [key]: part };
}

function isWellFormed(command: object): boolean {
  try {
    return Boolean(readCommand(command));
  } catch (error) {
    if (error instanceof Malformed) return false;
    throw error;
  }
}

/** How many zeros are added to money, to quantities and to prices. Money grows most, so that huge orders trade. */
const SCALES = [
  [0, 0, 0],
  [30, 30, 0],
  [30, 0, 30],
  [30, 15, 15],
  [32, 0, 0],
  [32, 10, 0],
];

function scaled({ limits, maxOrder, ...command }, [money, quantity, price]: number[]) {
  const zeros = {
    amount: money,
    charge: money,
    quantity,
    units: quantity,
    price,
    stopPrice: price,
    basePrice: price,
    strike: price,
  };
  for (const [key, count] of Object.entries(zeros)) if (command[key]) command[key] += '0'.repeat(count);
  return quantity === 0 ? JSON.parse(JSON.stringify({ ...command, limits, maxOrder })) : command;
}

/**
 * A random market whose terms and commands are pushed to the limits of what is well formed, with commands of every
 * type strewn in. It is driven by the commands' schemas, so a new command or field is covered once it is added.
 */
export function extremeMarket(seed: number): object[] {
  const dice = new Dice(seed);
  const scale = dice.pick(SCALES);
  const plain = randomMarket(seed, { days: 4, commandsPerDay: 60 });
  const market = (seed % 3 === 0 ? withGuarantee(plain, seed) : plain).map((each) => scaled(each, scale));
  const names = new Map(NAMES.map((key) => [key, [...new Set(market.flatMap((each) => each[key] ?? []))]]));
  names.set('reference', ['R1', 'R2']);
  const scenario = market.flatMap((original) => {
    let command = original;
    const times = command.type === 'DefineProduct' ? dice.between(0, 5) : Number(dice.chance(5));
    for (let time = 0; time < times; time++) {
      const next = stretched(dice, command, SCHEMAS[command.type], names);
      if (isWellFormed(next)) command = next;
    }
    if (!dice.chance(25)) return [command];
    const stray = { ...extreme(dice, '', dice.pick(Object.values(SCHEMAS)), names), reason: 'A test', at: command.at };
    return isWellFormed(stray) ? [command, stray] : [command];
  });
  return [...scenario, { at: `${addDays(FIRST_DAY, dice.pick([10, 10, 10, 70]))} 12:00`, type: 'AdvanceClock' }];
}
