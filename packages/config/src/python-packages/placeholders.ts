// The first alternative of each is the escaped delimiter.
const PLACEHOLDER = {
  '%': /%%|%\(([^()]+)\)/g,
  '{': /\{\{|\{([^{}!:]+)[!:}]/g,
  $: /\$\$|\$\{?(\w+)/g,
};

/** The names in a format, in order. */
export function placeholdersIn(format: string, style: keyof typeof PLACEHOLDER): string[] {
  return [...format.matchAll(PLACEHOLDER[style])].flatMap(([, name]) => name ?? []);
}
