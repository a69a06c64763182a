// A worker starts here, as the page does in main.tsx.
import { tasks } from './tasks.ts';
import { serve } from './worker/serve.ts';

serve(tasks);
