// Vitest's time limit is a timer, which never fires while a test is stuck in a loop or in the core.
// A second thread keeps the time, names the test and ends the process, which fails the run.
import { Worker } from 'node:worker_threads';
import { afterAll, beforeEach, expect, inject } from 'vitest';

const WATCH = `
  const { parentPort, workerData: seconds } = require('node:worker_threads');
  let timer;
  parentPort.on('message', (name) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      require('node:fs').writeSync(2, 'Hung for ' + seconds + ' s: ' + name + '\\n');
      process.kill(process.pid, 'SIGKILL');
    }, seconds * 1000);
  });`;

const watchdog = new Worker(WATCH, { eval: true, workerData: inject('hungAfter'), execArgv: [] });
const { testPath } = expect.getState();
watchdog.unref();
watchdog.postMessage(testPath);

beforeEach(({ task }) => watchdog.postMessage(`${testPath}: ${task.name}`));
afterAll(() => watchdog.terminate());
