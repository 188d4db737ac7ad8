import type { JsonSchema } from '@payapay/schema';
import { type ReactNode, useContext, useId, useState } from 'react';
import { READS, type SuggestingList } from '../api/reads';
import { useRead } from '../api/use-read';
import { digitsIn, grouped, isDecimal, percent, typedNumber } from '../format';
import { useLanguage, useSay } from '../language';
import { useClock, useMe } from '../session';
import { useSettled } from '../use-settled';
import { COMMON } from '../words/common';
import { ACTIONS } from '../words/pages';
import { SENDING } from '../words/sending';
import { type Draft, type Drafts, fullest, shapeOf, typedRate } from './draft';
import { GuidanceContext, presentText } from './guidance';
import { choiceName, labelAt } from './terms';

interface Props<Value = Draft> {
  schema: JsonSchema;
  /** As the API names a field that is wrong: `sessions[0].open`. */
  path: string;
  wrong?: string;
  value: Value;
  onChange: (value: Value) => void;
}
type FieldProps = Props & { name: string; required: boolean };

/** The list that suggests values for a field, and the name of the id in its items. */
const SUGGESTED: Record<string, [list: SuggestingList, id: string]> = {
  account: ['accounts', 'account'],
  accounts: ['accounts', 'account'],
  toAccount: ['accounts', 'account'],
  buyer: ['accounts', 'account'],
  seller: ['accounts', 'account'],
  symbol: ['contracts', 'symbol'],
  future: ['contracts', 'symbol'],
  product: ['products', 'product'],
  asset: ['products', 'asset'],
  broker: ['brokers', 'broker'],
  toBroker: ['brokers', 'broker'],
};
const SEARCHABLE = ['accounts', 'contracts'];
const PROSE = ['reason', 'complaint', 'answer', 'address'];

function Suggestions({
  id,
  source: [list, name],
  typed,
}: {
  id: string;
  source: [SuggestingList, string];
  typed: string;
}): ReactNode {
  const search = useSettled(typed);
  // A broker's key names only its own broker.
  const { broker } = useMe();
  const own = list === 'brokers' ? broker : undefined;
  const { data } = useRead(own ? undefined : READS.suggestions(list, SEARCHABLE.includes(list) ? search : undefined));
  const values = new Set(own ? [own] : data?.items.map((item) => String(item[name])));
  return (
    <datalist id={id}>
      {[...values].map((value) => (
        <option key={value} value={value} />
      ))}
    </datalist>
  );
}

/** An example of a date or a time, by the words that the schema describes it in. */
function exampleOf({ description = '' }: JsonSchema, now = ''): string {
  if (description.startsWith('A Jalali date')) return now.slice(0, 10);
  if (description.startsWith('Tehran time')) return now.slice(0, 16);
  return description.startsWith('A time of day') ? '10:00' : description.startsWith('open±') ? 'open+60' : '';
}

function useLabel(path: string): string {
  const [say, { type }] = [useSay(), useContext(GuidanceContext)];
  return say(labelAt(type, path));
}

/** What stands under an input: how a number was read, and the setting that it would replace. */
function Notes({
  id,
  schema,
  path,
  typed,
}: {
  id: string;
  schema: JsonSchema;
  path: string;
  typed: string;
}): ReactNode {
  const [say, language, { present }] = [useSay(), useLanguage(), useContext(GuidanceContext)];
  const [shape, number, rate] = [shapeOf(schema), typedNumber(typed), typedRate(typed)];
  const value = presentText(present, { path, schema }, language);
  let echo = '';
  if (shape === 'whole' && isDecimal(number) && number.length > 3) echo = grouped(number, language);
  if (shape === 'decimal') echo = isDecimal(rate) ? percent(rate, language) : say(ACTIONS.rateHint);
  return (
    <span id={id} className="note notes">
      {echo && <bdi className="digits">{echo}</bdi>}
      {value !== undefined && <span className="present">{say(SENDING.now, { value })}</span>}
    </span>
  );
}

function Single({ name, schema, path, wrong, required, value, onChange }: FieldProps): ReactNode {
  const [say, language, id, clock] = [useSay(), useLanguage(), useId(), useClock()];
  const [focused, setFocused] = useState(false);
  const [typed, shape] = [typeof value === 'string' ? value : '', shapeOf(schema)];
  const [label, { needs }] = [useLabel(path), useContext(GuidanceContext)];
  const source = shape === 'text' && Object.hasOwn(SUGGESTED, name) ? SUGGESTED[name] : undefined;
  const choices = shape === 'flag' ? ['true', 'false'] : schema.enum?.map(String);
  const shared = {
    id,
    name: path,
    value: typed,
    required,
    'aria-invalid': wrong === path,
    'aria-describedby': `${id}-notes`,
    onChange: ({ target }: { target: { value: string } }) => onChange(target.value),
  };
  return (
    <div className={PROSE.includes(name) ? 'field whole' : 'field'}>
      <span>
        <label htmlFor={id}>{label}</label>
        {needs[path] === 'needed' && <span className="needed"> ({say(SENDING.needed)})</span>}
        {!required && <span className="faint"> ({say(ACTIONS.optional)})</span>}
      </span>
      {choices ? (
        <select {...shared}>
          <option value="" />
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {say(choiceName(choice))}
            </option>
          ))}
        </select>
      ) : (
        <input
          {...shared}
          dir="auto"
          autoComplete="off"
          inputMode={shape === 'text' ? undefined : 'decimal'}
          placeholder={digitsIn(exampleOf(schema, clock?.now), language)}
          list={source && `${id}-list`}
          onFocus={() => setFocused(true)}
        />
      )}
      {source && focused && <Suggestions id={`${id}-list`} source={source} typed={typed} />}
      <Notes id={`${id}-notes`} schema={schema} path={path} typed={typed} />
    </div>
  );
}

function Choices({ path, schema, value, onChange }: FieldProps): ReactNode {
  const [say, label] = [useSay(), useLabel(path)];
  const [all, chosen] = [schema.items?.enum?.map(String) ?? [], Array.isArray(value) ? value : []];
  return (
    <fieldset className="choices whole">
      <legend>{label}</legend>
      {all.map((choice) => (
        <label key={choice}>
          <input
            type="checkbox"
            checked={chosen.includes(choice)}
            onChange={({ target }) =>
              onChange(all.filter((each) => (each === choice ? target.checked : chosen.includes(each))))
            }
          />
          {say(choiceName(choice))}
        </label>
      ))}
    </fieldset>
  );
}

function Items({
  name,
  schema: { items = {}, maxItems = Infinity },
  path,
  wrong,
  required,
  value,
  onChange,
}: FieldProps): ReactNode {
  const say = useSay();
  const list = Array.isArray(value) ? value : required ? [undefined] : [];
  return (
    <>
      {list.map((item, index) => {
        const props = {
          schema: items,
          path: `${path}[${index}]`,
          wrong,
          onChange: (next: Draft) => onChange(list.with(index, next)),
        };
        return (
          <div key={index} className="item">
            {shapeOf(items) === 'group' ? (
              <Fields {...props} value={item as Drafts} />
            ) : (
              <Single {...props} name={name} value={item} required />
            )}
            <button type="button" className="quiet" onClick={() => onChange(list.toSpliced(index, 1))}>
              {say(COMMON.remove)}
            </button>
          </div>
        );
      })}
      {list.length < maxItems && (
        <button type="button" onClick={() => onChange([...list, undefined])}>
          {say(COMMON.add)}
        </button>
      )}
    </>
  );
}

/** A closed group has no inputs, so that the browser never insists on one that cannot be seen. */
function Group(props: FieldProps): ReactNode {
  const { schema, path, wrong, required, value } = props;
  // One that is filled in stays open, so that nothing is sent unseen.
  const [label, [opened, setOpened]] = [useLabel(path), useState(required || value !== undefined)];
  const open = opened || (wrong?.startsWith(path) ?? false);
  return (
    <details
      className="group whole"
      open={open}
      onToggle={(event) => event.target === event.currentTarget && setOpened(event.currentTarget.open)}
    >
      <summary>{label}</summary>
      {open &&
        (shapeOf(schema) === 'list' ? (
          <Items {...props} />
        ) : (
          <Fields {...props} value={value as Drafts} lenient={!required} />
        ))}
    </details>
  );
}

const KINDS = { group: Group, list: Group, choices: Choices };

/** The inputs for an object's schema. A `lenient` group may be left wholly blank. */
export function Fields({
  schema,
  path,
  wrong,
  value = {},
  onChange,
  lenient,
}: Props<Drafts | undefined> & { lenient?: boolean }): ReactNode {
  const blank = lenient && Object.values(value).every((part) => !part);
  return (
    <div className="fields">
      {Object.entries(schema.properties ?? {}).map(([name, given]) => {
        const part = fullest(given);
        const Field = KINDS[shapeOf(part) as keyof typeof KINDS] ?? Single;
        return (
          <Field
            key={name}
            name={name}
            schema={part}
            path={path === '' ? name : `${path}.${name}`}
            wrong={wrong}
            required={!blank && (schema.required?.includes(name) ?? false)}
            value={value[name]}
            onChange={(next) => onChange({ ...value, [name]: next })}
          />
        );
      })}
    </div>
  );
}
