const modules = new Map<string, unknown>();

/** The exports of a module that the build has turned into text, so that it costs nothing until it is needed. */
export function loadScript<Exports>(script: string): Exports {
  if (!modules.has(script)) {
    const module = { exports: {} };
    const run = process.getBuiltinModule('node:vm').compileFunction(script, ['module', 'exports', 'require']);
    run(module, module.exports, process.getBuiltinModule);
    modules.set(script, module.exports);
  }
  return modules.get(script) as Exports;
}
