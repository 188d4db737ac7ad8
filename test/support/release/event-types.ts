import { join } from 'node:path';
import { known } from '@payapay/kernel';
import ts from 'typescript';
import { ROOT } from '../processes';

/** Every `EventType`. They exist only as types, so the compiler is asked. */
export function eventTypes(): string[] {
  const file = join(ROOT, 'libs/messages/src/events/index.ts');
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const module = known(checker.getSymbolAtLocation(known(program.getSourceFile(file), file)), file);
  const fields = known(checker.tryGetMemberInModuleExports('EventFields', module), 'EventFields');
  return checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(fields)).map(({ name }) => name);
}
