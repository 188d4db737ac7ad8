import type { JsonSchema } from '@payapay/schema';
import { createContext } from 'react';
import { type Language, worded } from '../words/phrase';
import { SENDING } from '../words/sending';
import { shapeOf } from './draft';
import type { Needs } from './needs';
import { textOf, valueAt } from './terms';

/** What a command's form knows of its fields beyond their schema. */
export interface Guidance {
  type: string;
  needs: Needs;
  /** The settings that the command would replace, and under `announced` any that are not yet in force. */
  present?: object;
}

export const GuidanceContext = createContext<Guidance>({ type: '', needs: {} });

/** These say what is changed, and are no settings. */
const NO_SETTINGS = ['order', 'symbol', 'product', 'account', 'broker', 'recipient', 'warehouse', 'kind', 'reason'];

/** A field's present setting, as its form writes it. A flag that was never set is off. */
export function presentText(
  present: object | undefined,
  { path, schema }: { path: string; schema: JsonSchema },
  language: Language,
): string | undefined {
  if (!present || NO_SETTINGS.includes(path)) return undefined;
  const value = valueAt(present, path) ?? (shapeOf(schema) === 'flag' ? false : undefined);
  if (value === undefined) return undefined;
  const [text, announced] = [textOf(schema, value, language), valueAt(present, `announced.${path}`)];
  if (announced === undefined) return text;
  return worded(SENDING.announced, language, { value: text, announced: textOf(schema, announced, language) });
}
