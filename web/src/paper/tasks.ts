import type { TaskModule } from '../worker/protocol.ts';
import { tasks as ask } from './ask/tasks.ts';
import { tasks as experiments } from './experiments/tasks.ts';
import { tasks as logics } from './logics/tasks.ts';
import { tasks as shared } from './shared/tasks.ts';
import { tasks as similarity } from './similarity/tasks.ts';
import { tasks as steps } from './steps/tasks.ts';

export const tasks = {
  ...shared,
  ...steps,
  ...ask,
  ...logics,
  ...similarity,
  ...experiments,
} satisfies TaskModule;
