/** What `--where` asks for: each field must have one of its values. */
export type Conditions = Record<string, string[]>;

/** Whether a record's fields meet the conditions. Values are compared as text, and `user.id` looks inside `user`. */
export function matchesWhere(fields: object, where: Conditions): boolean {
  return Object.entries(where).every(([path, texts]) => {
    const value = valueAt(fields, path);
    return value !== undefined && Object(value) !== value && texts.includes(String(value));
  });
}

/** A key may have dots in it, as `http.method` does, so the whole path is tried first. */
function valueAt(holder: unknown, path: string): unknown {
  if (typeof holder !== 'object' || holder === null) return undefined;
  const at = (key: string): unknown => (Object.hasOwn(holder, key) ? Reflect.get(holder, key) : undefined);
  let value = at(path);
  for (let dot = path.indexOf('.'); value === undefined && dot >= 0; dot = path.indexOf('.', dot + 1))
    value = valueAt(at(path.slice(0, dot)), path.slice(dot + 1));
  return value;
}
