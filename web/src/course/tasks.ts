import type { TaskModule } from '../worker/protocol.ts';

export const tasks = {} satisfies TaskModule;
