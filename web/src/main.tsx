import './styles/tokens.css';
import './styles/elements.css';
import './styles/components.css';
import './styles/rules.css';
import './styles/figures.css';
import './styles/practice.css';
import { render } from 'preact';
import { EXAMPLES } from './examples/examples.ts';
import { startUp } from './files/index.tsx';
import { App } from './shell/app.tsx';
import { listenForPresenting } from './shell/presenting.tsx';
import { listenForShortcuts } from './shell/shortcuts.ts';
import { hasOpened, openDocument } from './store/document.ts';
import { offerInterims } from './store/interim.ts';
import { followHistory } from './store/navigation.ts';
import { notify } from './store/notices.ts';
import { followDocument } from './store/result.ts';
import { guardExercises } from './views/exercises/guard.ts';
import { asError, sharedPool } from './worker/client.ts';
import { setWorkerScript } from './worker/script.ts';
import packedWorker from './worker-main.ts?worker&inline&gzip';

async function start(): Promise<void> {
  const script = setWorkerScript(packedWorker);
  sharedPool.warm();
  guardExercises();
  try {
    await startUp();
  } catch (error) {
    notify({ tone: 'warning', text: `Saved work was not restored: ${asError(error).message}` });
  }
  // Or the worker would start only after the first render. If it cannot, its first call says so.
  await script.catch(() => {});
  if (!hasOpened()) openDocument(EXAMPLES[0].document, { origin: 'example' });
  followDocument();
  followHistory();
  offerInterims();
  listenForShortcuts();
  listenForPresenting();
  render(<App />, document.getElementById('app') as HTMLElement);
}

void start();
