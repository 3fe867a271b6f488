import { createRequire } from 'node:module';
import { type Mapping, own } from '../base/mapping.ts';
import { thirdPartyModules } from '../python-packages/modules.ts';
import type { StandIns } from '../python-packages/stand-ins.ts';

let standIns: StandIns | undefined;

/** The code that reads files calls this, so that only a bundle with that code holds the stand-ins. */
export function provideStandIns(table: StandIns): void {
  standIns = table;
}

/** What we have in place of a Python package, laid out as its modules are. `resolve` finds our handlers. */
export function pythonPackage(name: string, resolve: (name: string) => unknown): unknown {
  const known = own<unknown>(thirdPartyModules(), name);
  if (known || !/^[a-z_]+$/.test(name) || name === 'logging' || name === 'handlers') return known;
  standIns ??= loadStandIns();
  return standIns && own(standIns, name)?.(resolve);
}

/** For `dictConfig` in a program that has read no file. A bundle has no `stand-ins.cjs`, and gets undefined. */
function loadStandIns(): StandIns | undefined {
  try {
    const load = createRequire(import.meta.url ?? __filename);
    return (load('./stand-ins.cjs') as Mapping).STAND_INS as StandIns;
  } catch {
    return undefined;
  }
}
