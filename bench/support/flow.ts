import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Side } from '@payapay/messages';
import { parse } from 'csv-parse/sync';
import { seededFlow } from './seeded-flow';

/** A limit order or a cancel. `time` is as `09:15:00.030`, and ids are unique through all days. */
export type FlowCommand =
  | { action: 'place'; time: string; id: string; account: string; side: Side; price: number; quantity: number }
  | { action: 'cancel'; time: string; id: string };

/** One contract's orders on one day. */
export interface FlowDay {
  symbol: string;
  basePrice: number;
  commands: FlowCommand[];
}

/** The flow names no accounts. Buyers and sellers get separate ones, so that no order meets its own account's. */
export const ACCOUNTS_A_SIDE = 500;

const REAL_FLOW = resolve(__dirname, '../../../../shared/data/flow');
const SETS = join(REAL_FLOW, 'sets.json');

type Row = Record<'time' | 'action' | 'id' | 'price' | 'quantity', string> & { side: Side };

function commandOf({ time, action, id: number, side, price, quantity }: Row, day: number): FlowCommand {
  const id = `${day}${number}`;
  if (action === 'cancel') return { action, time, id };
  const account = `${side}${Number(number) % ACCOUNTS_A_SIDE}`;
  return { action: 'place', time, id, account, side, price: Number(price), quantity: Number(quantity) };
}

function realFlow(): FlowDay[] {
  const sets = JSON.parse(readFileSync(SETS, 'utf8')) as Record<string, { symbol: string; previousClose: number }>;
  return Object.entries(sets).map(([name, { symbol, previousClose }], day) => {
    const rows = parse<Row>(gunzipSync(readFileSync(join(REAL_FLOW, `${name}.orders.csv.gz`))), { columns: true });
    return { symbol, basePrice: previousClose, commands: rows.map((row) => commandOf(row, day + 1)) };
  });
}

/** Four real exchange days if ../shared has them, and else four seeded days of the same shape. */
export const loadFlow = (): FlowDay[] => (existsSync(SETS) ? realFlow() : seededFlow(ACCOUNTS_A_SIDE));

export const flowName = (): string => (existsSync(SETS) ? 'four real exchange days' : 'four seeded days');

export const commandsIn = (flow: FlowDay[]): number => flow.reduce((sum, { commands }) => sum + commands.length, 0);
