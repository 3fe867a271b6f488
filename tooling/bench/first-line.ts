// `first-line.js SET-UP SUBJECT` loads a logger and logs one line, then prints to stderr the CPU time that took, in ms.
// It has no static import, since a builtin that is already loaded would cost the logger nothing.
const MESSAGE = 'first line';

const SET_UPS = {
  file: {
    async ours() {
      const { JsonFormatter, root } = await import('@log/core');
      const { FileHandler } = await import('@log/handlers');
      root.addHandler(new FileHandler({ filename: 'out.log', formatter: new JsonFormatter() }));
      root.setLevel('INFO');
      root.info({ port: 3000 }, MESSAGE);
    },
    async pino() {
      const { pino } = (await import('pino')).default;
      pino(pino.destination({ dest: 'out.log', sync: true })).info({ port: 3000 }, MESSAGE);
    },
  },
  tutorial: {
    async ours() {
      const { loadConfig } = await import('@log/config');
      const { getLogger } = await import('@log/core');
      const { errorLogger, requestLogger } = await import('@log/integrations/http');
      const { captureUncaught } = await import('@log/integrations/node');
      loadConfig('logging.yaml', { watch: true });
      captureUncaught();
      requestLogger({ logger: 'shop.http' });
      errorLogger();
      getLogger('shop').info({ port: 3000 }, MESSAGE);
    },
    async pino() {
      const { pino } = (await import('pino')).default;
      const { pinoHttp } = await import('pino-http');
      const logger = pino(pino.destination({ dest: 1, sync: true }));
      pinoHttp({ logger });
      logger.info({ port: 3000 }, MESSAGE);
    },
  },
};

export type SetUp = keyof typeof SET_UPS;

const [setUp, subject] = process.argv.slice(2) as [SetUp, 'ours' | 'pino'];
const start = process.cpuUsage();
await SET_UPS[setUp][subject]();
const { user, system } = process.cpuUsage(start);
console.error((user + system) / 1000);
