import { ensure, quoted, Unreadable } from '@payapay/kernel';
import {
  type Denomination,
  denominationIn,
  denominationOfTitle,
  namesCurrency,
  withoutDenomination,
} from '../cells/currency';
import { anyOf, isPlaceholder, keyword, whole } from '../cells/words';
import { type Zone, zoneIn } from '../cells/zones';
import { type Cells, textIn } from './grid';
import type { Header } from './header';
import type { CellContext, Column, Columns, SheetOptions } from './layout';
import { asideIn, type Heading, isUnknown, nameIn } from './naming';

/** In these, "dollar" is what is priced or described, and not the currency of an amount. */
const PROSE = new RegExp(anyOf('name,title,desc,symbol,ticker,asset,base,نام,عنوان,شرح,توضیح,نماد'));
const IRANIAN = whole(anyOf('iran,iranian,ایران,364'), '?');
/** "All times are UTC" speaks of the table, and "Printed at 10:00 UTC" does not. */
const OF_TIMES = /times|time ?zone|time (is )?in|به وقت|منطقه زمانی/i;
const CLOCK = /(?<![+\d-])\d\d?:\d\d/;

function markInCurrencyColumn(text: string): Denomination | undefined {
  if (text === '' || isPlaceholder(text)) return undefined;
  const mark = denominationIn(text);
  if (!IRANIAN.test(keyword(withoutDenomination(text)))) return { foreign: text };
  return namesCurrency(mark) || mark.zeros !== undefined ? mark : { currency: 'rial' };
}

/** A cell of an unknown column that holds a currency and nothing else. */
function markInOtherColumn(text: string, isProse: boolean): Denomination | undefined {
  const mark = denominationIn(text);
  if (!namesCurrency(mark) || (isProse && mark.foreign !== undefined)) return undefined;
  return keyword(withoutDenomination(text)) === '' ? mark : undefined;
}

/** A heading such as "Date (DD/MM/YYYY)" settles 04/05/2024. */
function orderIn(heading: string): SheetOptions['dates'] {
  const pattern = keyword(asideIn(heading));
  return /^d+m+y/.test(pattern) ? 'dmy' : /^m+d+y/.test(pattern) ? 'mdy' : undefined;
}

/** What each cell is read by: the nearest mark of a currency or a zone, in its row, its heading or the titles. */
export class Contexts {
  private readonly ofHeadings = new Map<Heading, CellContext>();
  private readonly markers: { index: number; markIn: (text: string) => Denomination | undefined }[];
  private readonly zoneColumn?: Heading;
  private readonly zones = new Map<string, Zone | undefined>();

  constructor(
    private readonly header: Header,
    private readonly layout: Columns,
    private readonly options: SheetOptions,
  ) {
    const { headings } = header;
    this.zoneColumn = headings.find(({ role }) => role === 'zone');
    this.markers = [
      ...headings
        .filter(({ role }) => role === 'currency')
        .map(({ index }) => ({ index, markIn: markInCurrencyColumn })),
      ...headings
        .filter((heading) => heading.key === undefined && !heading.ignored && heading.role !== 'currency')
        .map((heading) => {
          const isProse = !isUnknown(heading) || PROSE.test(nameIn(heading.text));
          return { index: heading.index, markIn: (text: string) => markInOtherColumn(text, isProse) };
        }),
    ];
  }

  /** Throws `Unreadable` if the row names a zone that is not known. */
  of(heading: Heading, { isMoney, isTime }: Column, cells: Cells): CellContext {
    const context = ensure(this.ofHeadings, heading, () => this.ofHeading(heading));
    if (isMoney) {
      const mark = this.markers.map(({ index, markIn }) => markIn(textIn(cells[index]))).find(Boolean);
      return mark ? { ...context, marked: this.nearest(mark, context.marked) } : context;
    }
    const named = isTime && this.zoneColumn ? textIn(cells[this.zoneColumn.index]) : '';
    if (named === '') return context;
    const zone = ensure(this.zones, named, () => zoneIn(named));
    if (!zone) throw new Unreadable(`is in the zone ${quoted(named)}; write one such as UTC+2 or Europe/London`);
    return { ...context, zone };
  }

  private nearest(near: Denomination, far: Denomination = {}): Denomination {
    return { ...(namesCurrency(near) ? near : far), zeros: near.zeros ?? far.zeros };
  }

  private ofHeading({ text }: Heading): CellContext {
    const { titles, headings } = this.header;
    const times = headings.filter(({ key = '' }) => this.layout.columns[key]?.isTime).map((other) => other.text);
    const notes = titles.filter((title) => OF_TIMES.test(title) && !CLOCK.test(title));
    return {
      ...this.options,
      heading: text,
      dates: this.options.dates ?? orderIn(text),
      marked: this.nearest(denominationIn(text), denominationOfTitle(titles.join(' '))),
      // A date and its time are in one zone, whichever heading names it.
      zone: [text, ...times]
        .flatMap((each) => [each, asideIn(each)])
        .concat(notes)
        .map(zoneIn)
        .find(Boolean),
    };
  }
}
