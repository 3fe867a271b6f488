import { createRequire } from 'node:module';

/** For the modules that most programs never need. Each `import` of one adds about half a millisecond to ours. */
export const loadLate = <T>(name: string): T =>
  (process.getBuiltinModule ?? createRequire(process.execPath))(name) as T;
