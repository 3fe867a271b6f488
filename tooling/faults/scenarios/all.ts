import type { Scenario } from '../trial.ts';
import { AUDIT } from './audit.ts';
import { CHAOS } from './chaos.ts';
import { DEADLINES } from './deadlines.ts';
import { MISBEHAVIOUR } from './misbehaviour.ts';
import { OUTAGES } from './outages.ts';
import { OUTPUT } from './output.ts';
import { OVERLOAD } from './overload.ts';
import { RESOURCES } from './resources.ts';
import { ROTATION } from './rotation.ts';
import { SPOOL } from './spool.ts';

/** Every scenario, by group. */
export const SCENARIOS: Record<string, Scenario[]> = {
  output: OUTPUT,
  rotation: ROTATION,
  outages: OUTAGES,
  spool: SPOOL,
  audit: AUDIT,
  overload: OVERLOAD,
  deadlines: DEADLINES,
  misbehaviour: MISBEHAVIOUR,
  resources: RESOURCES,
  chaos: CHAOS,
};
