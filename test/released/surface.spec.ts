import { program } from '@payapay/apps/payapay/serving';
import {
  apiBreaks,
  apiOf,
  columnBreaks,
  commandLineBreaks,
  commandLineOf,
  releases,
  surfaceOf,
  todaysColumns,
  todaysOpenApi,
  todaysTopics,
  topicBreaks,
} from '@payapay/testing/release';

describe.each(releases())('a program written for %s', (release) => {
  const released = surfaceOf(release);

  it('finds its routes and commands', async () => {
    expect(apiBreaks(released.api, apiOf(await todaysOpenApi()))).toEqual([]);
  });

  it('finds its topics', () => {
    expect(topicBreaks(released.topics, todaysTopics())).toEqual([]);
  });

  it('finds its tables', async () => {
    expect(columnBreaks(released.columns, await todaysColumns())).toEqual([]);
  });

  it('finds its command line', () => {
    expect(commandLineBreaks(released.commandLine, commandLineOf(program()))).toEqual([]);
  });
});
