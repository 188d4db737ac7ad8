const PAGE_CHARACTERS = 64 * 1024;

/** Cuts rows of JSON into pages that are each far below the size of a Kafka message. No rows give no page. */
export function* pagesOf(rows: Iterable<string>): Generator<string[]> {
  let [page, characters] = [[] as string[], 0];
  for (const row of rows) {
    if (page.length > 0 && characters + row.length > PAGE_CHARACTERS) {
      yield page;
      [page, characters] = [[], 0];
    }
    page.push(row);
    characters += row.length;
  }
  if (page.length > 0) yield page;
}

/** An object's JSON, with one more field that lists rows which are JSON already. */
export const withRows = (json: string, field: string, rows: string[]): string =>
  `${json.slice(0, -1)},"${field}":[${rows.join(',')}]}`;
