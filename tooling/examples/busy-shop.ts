// A service with made-up traffic, for the picture of `tail` and `top`.
import { devNull } from 'node:os';
import { listen } from '@log/config';
import { basicConfig, getLogger, JsonFormatter, withContext } from '@log/core';

basicConfig({ level: 'INFO', filename: devNull, formatter: new JsonFormatter() });
await listen({ service: 'shop' });
console.log('listening');

const [http, db, cache] = [getLogger('shop.http'), getLogger('shop.db'), getLogger('shop.cache')];
let order = 1000;
setInterval(() => {
  withContext({ tenant: ++order % 7 === 0 ? 'acme' : 'globex' }, () => {
    db.debug('connecting as %s', 'shop', { password: 'hunter2' });
    if (order % 7 !== 0) for (const key of ['prices', 'stock', 'user']) cache.info('miss for %s', key);
    if (order % 2 === 0) db.warning('slow query', { ms: 800 + (order % 97) });
    http.info('order %d paid', order, { status: 200 });
  });
}, 10);
