// Everything that the page can ask of a worker, beside the API itself.

import { tasks as columns } from './components/document/column-tasks.ts';
import { tasks as document } from './components/document/tasks.ts';
import { tasks as files } from './files/tasks.ts';
import { tasks as store } from './store/tasks.ts';
import { tasks as ask } from './views/ask/tasks.ts';
import { tasks as concepts } from './views/concepts/tasks.ts';
import { tasks as exercises } from './views/exercises/tasks.ts';
import { tasks as experiments } from './views/experiments/tasks.ts';
import { tasks as explain } from './views/explain/tasks.ts';
import { tasks as exploration } from './views/exploration/tasks.ts';
import { tasks as logics } from './views/logics/tasks.ts';
import { tasks as similarity } from './views/similarity/tasks.ts';
import { tasks as steps } from './views/steps/tasks.ts';
import type { TaskModule } from './worker/protocol.ts';

export const tasks = {
  ...store,
  ...document,
  ...columns,
  ...files,
  ...explain,
  ...ask,
  ...concepts,
  ...exercises,
  ...experiments,
  ...exploration,
  ...logics,
  ...similarity,
  ...steps,
} satisfies TaskModule;

declare module './worker/client.ts' {
  interface Registry {
    readonly tasks: typeof tasks;
  }
}
