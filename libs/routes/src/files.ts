import { bankDifference, EVERY_ROLE, OVERSEERS } from '@payapay/api';
import {
  about,
  account,
  allOptional,
  date,
  integer,
  list,
  named,
  object,
  optional,
  quantity,
  string,
  symbol,
  timestamp,
  valueType,
} from '@payapay/schema';
import { route } from './declare';
import { IN_PERSIAN } from './replies';

const REMARK = { message: string, ...allOptional(IN_PERSIAN) };

/** What every reader says of a file. With any fault, the answer has nothing else. */
const READING = {
  faults: list(
    named(
      'FileFault',
      object({
        row: optional(integer, 'As a spreadsheet numbers it.'),
        column: optional(string, 'Its letter and heading.'),
        ...REMARK,
      }),
    ),
  ),
  notes: about(list(object(REMARK)), 'What was left out, or put in order.'),
};

const ROW = { row: integer, command: valueType<object>({ type: 'object' }) };

const importPlan = named(
  'ImportPlan',
  object({
    requests: about(
      list(object({ key: string, rows: list(object(ROW)) })),
      'Send the commands of each as an array, in this order, with `key` as its `Idempotency-Key`.',
    ),
    together: about(string, 'The `together` of every request, so that one approval covers the file.'),
    lastEntry: about(integer, 'A reply whose `entry` is no later is the answer that its row got before.'),
    held: about(
      list(object({ ...ROW, paidAt: optional(timestamp, "Of the like payment. A broker's key cannot see any.") })),
      'Rows that may have been paid. They are in no request until `new` names them.',
    ),
    passed: about(list(integer), 'Rows that were sent, paid or recorded before, or are pending at the bank.'),
  }),
);

const MATCHED = { matched: about(integer, "How many of the file's lines match.") };

/** Each reads the file that is its body, as the command line does, and changes nothing. */
export const FILE_ROUTES = {
  '/v1/files/import': route({
    method: 'POST',
    roles: ['operator', 'broker'],
    answer: object({ ...READING, plan: optional(importPlan) }),
  }),
  '/v1/files/bank': route({
    method: 'POST',
    roles: OVERSEERS,
    answer: object({
      ...READING,
      comparison: optional(
        object({ from: optional(date), to: optional(date), ...MATCHED, differences: list(bankDifference) }),
      ),
    }),
  }),
  '/v1/files/positions': route({
    method: 'POST',
    roles: EVERY_ROLE,
    answer: object({
      ...READING,
      comparison: optional(
        object({
          ...MATCHED,
          differences: list(object({ account, symbol, row: optional(integer), inFile: quantity, inMarket: quantity })),
        }),
      ),
    }),
  }),
};
