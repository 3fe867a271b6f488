// The servers and the rules are those of docs/integrations/metrics.md.
import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { stringify } from 'yaml';
import { runProgram } from '../../support/child.ts';
import { folderWith } from '../../support/config.ts';
import { describeWith } from '../../support/programs.ts';
import { ODD_NAMES, RULES, SET_UP, serveMetrics } from './metrics-service.ts';

/** What `prometheusText` gave at each `scrape()` of a program, and at its end. */
function scrapes(body: string): string[] {
  const { stdout, stderr, status } = runProgram(`${SET_UP}
    import { prometheusText } from '@log/integrations/metrics';
    const texts = [], scrape = () => texts.push(prometheusText());
    ${body};
    scrape();
    console.log(JSON.stringify(texts));`);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

const samples = (text: string, start = 'log_') => text.split('\n').filter((line) => line.startsWith(start));

const CROWD = `for (let n = 0; n < 300; n++) add('h' + n);
  for (let level = 1; level < 250; level++) {
    if (level % 10) addLevelName(level, 'L' + level);
    root.log(level, 'a');
  }`;

it('starts with the standard levels at 0', () => {
  expect(scrapes('').flatMap((text) => samples(text))).toEqual(
    ['DEBUG', 'INFO', 'WARNING', 'ERROR', 'CRITICAL'].map((level) => `log_records_total{level="${level}"} 0`),
  );
});

it('follows a handler through a failure and a recovery, with no error text', () => {
  const texts = scrapes(`const handler = add('out');
    root.info('a'); scrape();
    handler.isBroken = true; root.info('b'); root.info('c'); scrape();
    handler.isBroken = false; root.info('d')`);
  const values = (text) => samples(text, 'log_handler_').map((line) => Number(line.split(' ')[1]));
  expect(texts.map(values)).toEqual([
    [1, 1, 0, 0, 0],
    [0, 1, 2, 0, 0],
    [1, 2, 2, 0, 0],
  ]);
  expect(texts.join('')).not.toContain('disk is full');
});

it('shows what waits, and for how long', () => {
  const [text] = scrapes(`const { MemoryHandler } = await import('@log/handlers');
    root.addHandler(new MemoryHandler({ name: 'held', capacity: 9, target: new Sink() }));
    root.info('a'); root.info('b');
    await new Promise((resolve) => setTimeout(resolve, 120))`);
  expect(text).toContain('log_handler_queued{handler="held"} 2\n');
  const seconds = Number(/oldest_queued_seconds\{handler="held"\} (.*)/.exec(text)?.[1]);
  expect(seconds).toBeGreaterThan(0.1);
  expect(seconds).toBeLessThan(50);
});

it('counts a level with no name under the one below, and takes nothing back when it gets one', () => {
  const texts = scrapes(`root.log(25, 'a'); root.log(3, 'a'); root.log(999, 'a'); scrape();
    addLevelName(25, 'AUDIT'); root.log(26, 'a')`);
  const counted = (text) => samples(text, 'log_records').filter((line) => !line.endsWith(' 0'));
  const once = (...levels) => levels.map((level) => `log_records_total{level="${level}"} 1`);
  expect(texts.map(counted)).toEqual([
    once('INFO', 'CRITICAL', 'NOTSET'),
    once('INFO', 'CRITICAL', 'NOTSET', 'AUDIT'),
  ]);
});

it('has at most 538 series, and shows a failure among the rest', () => {
  const [before, after] = scrapes(`${CROWD}; scrape(); add('last').isBroken = true; root.error('a')`);
  expect(samples(after)).toHaveLength(538);
  expect(samples(before, 'log_records').reduce((sum, line) => sum + Number(line.split(' ')[1]), 0)).toBe(249);
  expect(before).toContain('log_handler_up{handler="(other)"} 1\n');
  expect(after).toContain('log_handler_up{handler="(other)"} 0\n');
  expect(after).toContain('log_handler_lost_total{handler="(other)"} 1\n');
});

it("counts a cluster's records in its primary", () => {
  const { stdout } = runProgram(`${SET_UP}
    import cluster from 'node:cluster';
    import { joinLogging, shareLogging } from '@log/handlers';
    import { prometheusText } from '@log/integrations/metrics';
    if (cluster.isPrimary) {
      add('out');
      shareLogging();
      cluster.fork(); cluster.fork();
      process.on('exit', () => process.stdout.write(prometheusText()));
    } else {
      await joinLogging();
      root.error('a');
      await (await import('@log/core')).flush();
      cluster.worker.disconnect();
    }`);
  expect(stdout).toContain('log_records_total{level="ERROR"} 2\n');
  expect(stdout).toContain('log_handler_written_total{handler="out"} 2\n');
});

describeWith('promtool', 'promtool', (promtool) => {
  function run(args: string[], options: object) {
    const { status, stdout, stderr } = spawnSync(promtool, args, { ...options, encoding: 'utf8' });
    return { status, said: stdout + stderr };
  }

  it.each([
    ['no handler', ''],
    [
      'odd names',
      `for (const name of ${JSON.stringify(ODD_NAMES)}) add(name); addLevelName(7, '"\\n'); root.log(7, 'a')`,
    ],
    ['too many names', CROWD],
  ])('accepts the text with %s', (_, body) => {
    expect(run(['check', 'metrics'], { input: scrapes(body)[0] })).toEqual({ status: 0, said: '' });
  });

  it("parses the text beside prom-client's", async () => {
    const { text, type } = await serveMetrics('prom-client', `add('out'); root.info('a')`);
    expect(type).toMatch(/^text\/plain;.*version=0\.0\.4/);
    expect(text).toContain('\nprocess_cpu_seconds_total ');
    expect(text).toContain('\nlog_handler_written_total{handler="out"} 1\n');
    // prom-client's own metrics break a rule of style.
    const { said } = run(['check', 'metrics'], { input: text });
    expect(said.split('\n').filter((line) => line && !line.startsWith('nodejs_'))).toEqual([]);
  });

  it('finds that the rules fire when they should, and only then', () => {
    const labels = { handler: 'out', instance: 'shop' };
    const test = (metric, alertname, ending) => (values, firing, quiet) => ({
      interval: '1m',
      input_series: [{ series: `${metric}{handler="out",instance="shop"}`, values }],
      alert_rule_test: [...firing, ...quiet].map((minute) => ({
        eval_time: `${minute}m`,
        alertname,
        exp_alerts: firing.includes(minute)
          ? [{ exp_labels: labels, exp_annotations: { summary: `out on shop ${ending}` } }]
          : [],
      })),
    });
    const lost = test('log_handler_lost_total', 'LogRecordsLost', 'has lost log records');
    const failing = test('log_handler_up', 'LogHandlerFailing', 'cannot write');
    const tests = [
      lost('0x9 1x20', [10, 13], [0, 9, 16]),
      // Lost before the first scrape; then a restart, which is no loss.
      lost('837x9 0x20', [0, 3], [6, 10, 12]),
      failing('1x9 0x9 1x9', [15, 19], [9, 14, 20]),
      failing('1 0 0 1x9', [], [2, 7]),
    ];
    const cwd = folderWith({
      'rules.yml': RULES,
      'tests.yml': stringify({ rule_files: ['rules.yml'], tests }),
    });
    expect(run(['check', 'rules', 'rules.yml'], { cwd })).toEqual({
      status: 0,
      said: expect.stringContaining('2 rules found'),
    });
    expect(run(['test', 'rules', 'tests.yml'], { cwd })).toEqual({
      status: 0,
      said: expect.stringContaining('SUCCESS'),
    });
  });
});
