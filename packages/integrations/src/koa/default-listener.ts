// Unless the program listens for `error`, Koa adds a listener that prints the error with no filter applied.
import type { EventEmitter } from 'node:events';
import { sharedSlot } from '@log/core/extend';

/** Logs an error unless that has been done, and says whether a handler took the record. */
type Report = (error: unknown) => boolean;

interface App extends EventEmitter {
  silent?: boolean | undefined;
  onerror(error: unknown, ctx: unknown): void;
}

const REPORTS = /* @__PURE__ */ Symbol.for('@log/integrations.koa');
type Watched = { app?: App; onerror?(error: unknown): void; [REPORTS]?: Report[] };

const apps = /* @__PURE__ */ sharedSlot('koa', () => new WeakSet<App>());

/** The listener still runs, since `onerror` may be the program's own. Koa's heeds `silent`. */
function wrapListener(app: App): void {
  const { onerror } = app;
  if (!app.listeners('error').includes(onerror)) return;
  app.off('error', onerror).prependListener('error', (error: unknown, ctx?: Watched) => {
    const { silent } = app;
    if (ctx?.[REPORTS]?.filter((report) => report(error)).length) app.silent = true;
    try {
      onerror.call(app, error, ctx);
    } finally {
      app.silent = silent;
    }
  });
}

/** Keeps Koa from printing those errors of this request that `report` has logged. */
export function replaceDefaultCopy(ctx: object, report: Report): void {
  const watched = ctx as Watched;
  const { app } = watched;
  const { onerror } = watched;
  // Koa emits an Error of its own in place of anything else that is thrown.
  let thrown: { error: unknown } | undefined;
  const noteThrown = (error: unknown): void => {
    thrown = { error };
    try {
      onerror?.call(ctx, error);
    } finally {
      thrown = undefined;
    }
  };
  watched.onerror = noteThrown;
  const own: Report = (error) => report(thrown ? thrown.error : error);
  watched[REPORTS] = watched[REPORTS]?.concat(own) ?? [own];
  if (!app || apps.has(app)) return;
  apps.add(app);
  wrapListener(app);
}
