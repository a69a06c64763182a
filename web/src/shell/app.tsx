import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Button } from '../components/button.tsx';
import { DocumentLogic } from '../components/document/document-logic.tsx';
import { HiddenBase } from '../components/document/hidden-base.tsx';
import { Message } from '../components/message.tsx';
import { FileControls, Footer } from '../files/index.tsx';
import { input, title } from '../store/document.ts';
import { currentView, HOME, showView, type View } from '../store/navigation.ts';
import { baseHidden } from '../store/result.ts';
import { TourButton, TourPanel } from '../views/tour/tour.tsx';
import { ExampleMenu, NewTableMenu } from './example-menu.tsx';
import { Notices } from './notices.tsx';
import { ViewMenu } from './view-menu.tsx';
import { home, views } from './views.ts';

/** Keeps a fault in one view from taking the page, and the user's work, with it. */
function Guard({ children }: { readonly children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary();
  if (!error) return <>{children}</>;
  return (
    <Message tone="error">
      <span>This view could not be shown: {String(error.message ?? error)}</span>
      <Button onClick={retry}>Try again</Button>
    </Message>
  );
}

function FramedView({ view }: { readonly view: View }): JSX.Element {
  return (
    <>
      <div class="view-top">
        <div class="view-heading">
          <h1>{view.title}</h1>
          <p class="lead">{view.summary}</p>
        </div>
        {!view.standalone && (
          <div class="view-context">
            <div class="field">
              <span>{input.value === 'table' ? 'Table' : 'Theory'}</span>
              <Button kind="link" title="Go to it" onClick={() => showView(HOME)}>
                {title.value || 'Untitled'}
              </Button>
            </div>
            {!view.ignoresLogic && <DocumentLogic />}
          </div>
        )}
      </div>
      <div class="stack" data-view={view.id}>
        {view.revealsBase && baseHidden.value ? <HiddenBase /> : <view.component />}
      </div>
    </>
  );
}

export function App(): JSX.Element {
  const view = views.find(({ id }) => id === currentView.value) ?? home;
  useSignalEffect(() => {
    document.title = `${title.value || 'Untitled'} · Gradus`;
  });
  return (
    <>
      <header class="masthead no-print">
        <Button class="skip" onClick={() => document.querySelector('main')?.focus()}>
          Skip to the content
        </Button>
        <p class="wordmark">
          <strong>Gradus</strong>{' '}
          <span>
            finds if-then rules in a table<i> of degrees</i>
          </span>
        </p>
        <div class="masthead-controls">
          <NewTableMenu />
          <ExampleMenu />
          <FileControls />
          <TourButton />
        </div>
      </header>
      <ViewMenu current={view} />
      <TourPanel />
      <main tabIndex={-1}>
        <Guard key={view.id}>
          {view === home ? <home.component /> : <FramedView view={view} />}
        </Guard>
      </main>
      <footer class="colophon">
        <p>
          After V. Vychodil,{' '}
          <cite>Computing sets of graded attribute implications with witnessed non-redundancy</cite>
          , Information Sciences 351 (2016). Everything is computed on this device.
        </p>
        <Footer />
      </footer>
      <Notices />
    </>
  );
}
