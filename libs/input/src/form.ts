import type { FieldsFor } from './field';

/** How a command is read. Every command also takes `type`, `at` and `reason`. */
export interface Form<Fields> {
  about: string;
  fields: FieldsFor<Fields>;
  /** For what no field can tell alone. */
  check?: (command: Fields) => void;
  needsReason?: true;
}
