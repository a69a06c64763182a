#!/usr/bin/env node
// The program runs on a second thread. A thread that computes hears no signal, so this one
// listens for Ctrl-C, and can still report when the other runs out of memory.
import { Worker } from 'node:worker_threads';
import { listenForInterrupt } from './interrupt.ts';
import { Status } from './status.ts';

const program = new Worker(new URL('program.js', import.meta.url), {
  argv: process.argv.slice(2),
  workerData: { interrupt: listenForInterrupt(), columns: process.stdout.columns },
});

let failure: number | undefined;
program.on('error', (error: NodeJS.ErrnoException) => {
  const isMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
  failure = isMemory ? Status.cutShort : Status.fault;
  console.error(
    isMemory
      ? 'gradus: out of memory; set a --rule-limit, or give Node more with NODE_OPTIONS=--max-old-space-size=8192'
      : `gradus: internal error: ${error.stack ?? error}`,
  );
});
program.on('exit', (status) => {
  process.exitCode = failure ?? status;
});
