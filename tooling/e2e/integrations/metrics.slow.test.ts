import { expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { start } from '../../docs/recipe-files.ts';
import { folderWith } from '../../support/config.ts';
import { describeWith } from '../../support/programs.ts';
import { freePort } from '../../support/servers.ts';
import { ODD_NAMES, RULES, serveMetrics } from './metrics-service.ts';

describeWith('Prometheus', 'Prometheus', (prometheus) => {
  it("scrapes the manual's server, and raises the manual's alerts", { timeout: 120_000 }, async () => {
    const { port } = await serveMetrics(
      'node:http',
      `for (const name of ${JSON.stringify(ODD_NAMES)}) add(name);
      add('file').isBroken = true;
      for (let n = 0; n < 3; n++) root.error('a')`,
    );
    const config = {
      global: { scrape_interval: '1s', evaluation_interval: '1s' },
      rule_files: ['rules.yml'],
      scrape_configs: [{ job_name: 'shop', static_configs: [{ targets: [`127.0.0.1:${port}`] }] }],
    };
    const address = `127.0.0.1:${await freePort()}`;
    const folder = folderWith({ 'prometheus.yml': stringify(config), 'rules.yml': RULES });
    start(folder, [prometheus, `--web.listen-address=${address}`]);
    async function query(metric, label) {
      const { data } = await (await fetch(`http://${address}/api/v1/query?query=${metric}`)).json();
      return Object.fromEntries(data.result.map(({ metric, value }) => [metric[label], Number(value[1])]));
    }

    await vi.waitFor(
      async () =>
        expect(await query('ALERTS', 'alertname')).toEqual({ LogRecordsLost: 1, LogHandlerFailing: 1 }),
      { timeout: 90_000, interval: 250 },
    );
    expect(await query('ALERTS', 'handler')).toEqual({ file: 1 });
    expect(await query('log_records_total', 'level')).toEqual({
      DEBUG: 0,
      INFO: 0,
      WARNING: 0,
      ERROR: 3,
      CRITICAL: 0,
    });
    const cut = `${'x'.repeat(100)}…${'x'.repeat(98)}`;
    expect(await query('log_handler_written_total', 'handler')).toEqual({
      [ODD_NAMES[0]]: 3,
      [ODD_NAMES[1]]: 3,
      [`${cut}a`]: 6,
      [`${cut}b`]: 3,
      'lone \ufffd': 6,
      file: 0,
    });
  });
});
