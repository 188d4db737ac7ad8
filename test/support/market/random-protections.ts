import { PROTECTION_NAMES } from '@payapay/messages';
import { Dice } from './dice';

type Line = { at?: string; type?: string; rulebook?: string; band?: string };

/** Of the commands, this share is followed by a change of protections. */
const PERCENT_SWITCHING = 1;

function switches(dice: Dice, at: string | undefined): object {
  const drawn = PROTECTION_NAMES.map((name) => [name, dice.chance(80)] as const);
  return { at, type: 'ConfigureProtections', ...Object.fromEntries(drawn), reason: 'A drill' };
}

/** Half of the futures lose their band, since H4 holds only where there is none. */
function perhapsWithoutBand(dice: Dice, line: Line): Line {
  if (line.type !== 'DefineProduct' || line.rulebook === 'ime-options' || dice.chance(50)) return line;
  const { band, ...unbanded } = line;
  return unbanded;
}

/** The same market with most protections on, and others on and off from time to time. */
export function withProtections(scenario: readonly Line[], seed: number): object[] {
  const dice = new Dice(seed ^ 0x4815);
  return [
    switches(dice, scenario[0]?.at),
    ...scenario
      .slice(0, -1)
      .flatMap((line) => [
        perhapsWithoutBand(dice, line),
        ...(dice.chance(PERCENT_SWITCHING) ? [switches(dice, line.at)] : []),
      ]),
    ...scenario.slice(-1),
  ];
}
