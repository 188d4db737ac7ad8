import type { JsonSchema } from '@payapay/schema';
import { MARGIN_PARTS } from '../words/declared';
import type { Drafts } from './draft';
import { valueAt } from './terms';

/** By path: the optional fields that a choice has made `needed`, and those that it leaves `unused`. */
export type Needs = Record<string, 'needed' | 'unused'>;

const onlyIf = (isNeeded: boolean): Needs[string] => (isNeeded ? 'needed' : 'unused');

/** A margin method has parts of its own. An amendment keeps the product's method, and needs none of them again. */
function marginNeeds(method: unknown, amending: boolean): Needs {
  const own = typeof method === 'string' ? MARGIN_PARTS[method] : undefined;
  const needs: Needs = {};
  for (const part of Object.values(MARGIN_PARTS).flatMap(Object.keys)) {
    if (own?.[part] === undefined) needs[`margin.${part}`] = 'unused';
    else if (own[part].needed && !amending) needs[`margin.${part}`] = 'needed';
  }
  return needs;
}

/** Only a broker's key has limits, though an auditor's may expire. */
function keyNeeds(role: unknown): Needs {
  if (role === 'broker') return { broker: 'needed' };
  return { broker: 'unused', access: 'unused', accounts: 'unused', ...(role !== 'auditor' && { expiresAt: 'unused' }) };
}

/** What the choices made so far ask of a form's other fields. */
export function needsOf(type: string, draft: Drafts, present?: object): Needs {
  switch (type) {
    case 'DefineProduct':
      return marginNeeds(valueAt(draft, 'margin.method'), false);
    case 'AmendProduct':
      return present ? marginNeeds(valueAt(present, 'margin.method'), true) : {};
    case 'PlaceOrder':
      return draft.validity === 'gtd' ? { until: 'needed' } : {};
    case 'ListContract':
      return draft.right ? { strike: 'needed' } : {};
    case 'SetRecipientDetails':
    case 'PayOutFees':
      return { broker: onlyIf(draft.recipient === 'broker'), warehouse: onlyIf(draft.recipient === 'warehouse') };
    case 'LiftMeasure':
      return { product: onlyIf(draft.measure !== 'LimitWithdrawals') };
    case 'IssueKey':
      return keyNeeds(draft.role);
    default:
      return {};
  }
}

/** A form's schema with what is needed required, and without what is unused, which is then not sent either. */
export function fitted(schema: JsonSchema, needs: Needs, within = ''): JsonSchema {
  if (!schema.properties) return schema;
  const parts = Object.entries(schema.properties).filter(([name]) => needs[within + name] !== 'unused');
  const needed = parts.map(([name]) => name).filter((name) => needs[within + name] === 'needed');
  return {
    ...schema,
    properties: Object.fromEntries(parts.map(([name, part]) => [name, fitted(part, needs, `${within}${name}.`)])),
    required: [...(schema.required ?? []), ...needed],
  };
}

/** A broker issues only brokers' keys. */
export function forBroker(schema: JsonSchema, broker: string | undefined): JsonSchema {
  const { properties = {} } = schema;
  if (broker === undefined || !properties.role) return schema;
  return { ...schema, properties: { ...properties, role: { enum: ['broker'] } } };
}
