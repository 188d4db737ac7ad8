import { spelling } from './directory';
import type { GatewayState } from './state';

/** The name itself, or else the first that is free of `NAME.2`, `NAME.3` and so on. */
export function freeName(plain: string, isTaken: (name: string) => boolean): string {
  let name = plain;
  for (let copy = 2; isTaken(name); copy++) name = `${plain}.${copy}`;
  return name;
}

export const isSymbolTaken = ({ directory }: GatewayState, symbol: string): boolean =>
  spelling(directory.symbols, symbol) !== undefined;
