import type { ScopeStorage } from '../platform/scope-storage.ts';
import { assignFields, FieldSet } from '../record/fields.ts';
import { sharedSlot } from '../state.ts';
import type { Fields } from '../value/kinds.ts';

/** One `withContext` call. */
export interface Scope {
  /** Its own fields, on top of those of the scopes around it. */
  readonly fields: FieldSet;
  /** The scope around this one. */
  readonly parent: Scope | undefined;
  readonly depth: number;
}

/** Async tracking slows every promise down, so the storage is made with the first scope. */
export const scopes = /* @__PURE__ */ sharedSlot<{ storage: ScopeStorage<Scope | undefined> | undefined }>(
  'scopes',
  () => ({ storage: undefined }),
);

/** The innermost scope of the running code. */
export function currentScope(): Scope | undefined {
  return scopes.storage?.getStore();
}

// A job that schedules its next run from inside its scope would otherwise grow a chain without end.
const MAX_DEPTH = 16;

/** A scope whose fields can grow, and that follows what is added to the scopes around it. */
export class OpenScope implements Scope {
  readonly parent: Scope | undefined;
  readonly depth: number;
  #own: FieldSet;
  /** Added since the fields were last read. A new set for each addition would copy all the earlier ones. */
  #added: Fields | undefined;

  constructor(outer: Scope | undefined, fields: Fields | undefined) {
    // Past the limit, the new scope takes the place and the fields of the one around it.
    const isFull = outer?.depth === MAX_DEPTH;
    this.parent = isFull ? outer.parent : outer;
    this.depth = this.parent ? this.parent.depth + 1 : 1;
    this.#own = new FieldSet(isFull ? outer.fields : undefined, fields);
  }

  get fields(): FieldSet {
    if (this.#added !== undefined) {
      this.#own = new FieldSet(this.#own, this.#added);
      this.#added = undefined;
    }
    return this.parent === undefined ? this.#own : this.parent.fields.with(this.#own);
  }

  /** Records that were made earlier keep the set that they had. */
  add(fields: Fields | undefined): void {
    this.#added = assignFields(this.#added ?? {}, fields);
  }
}
