import './shell.css';
import { computed, useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary } from 'preact/hooks';
import { Button } from '../components/button.tsx';
import { DocumentLogic } from '../components/document/document-logic.tsx';
import { HiddenBase } from '../components/document/hidden-base.tsx';
import { Message } from '../components/message.tsx';
import { shownOffers } from '../files/exporting/offers.ts';
import { DialogButton, FileControls } from '../files/index.tsx';
import { SavingStatus } from '../files/saving/status.tsx';
import { title } from '../store/document.ts';
import { currentView, HOME, isStandalone, showView, type ViewId } from '../store/navigation.ts';
import { printing } from '../store/print.ts';
import { baseHidden, result } from '../store/result.ts';
import { Workbench } from '../views/base/workbench.tsx';
import { HelpDialog } from './help.tsx';
import { Notices } from './notices.tsx';
import { PresentButton } from './presenting.tsx';
import { Parts, Tabs } from './tabs.tsx';
import { Tour } from './tour.tsx';
import { VIEWS } from './views.ts';

const computing = computed(() => result.value.status === 'computing');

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

function Screen({ id }: { readonly id: ViewId }): JSX.Element {
  const view = VIEWS[id];
  if (!view.title) {
    return (
      <>
        <p class="tagline no-print edits">
          Fuzzy formal concept analysis: the if-then rules in a table of degrees, and why each is
          needed.
        </p>
        <Workbench>
          <view.component />
        </Workbench>
      </>
    );
  }
  return (
    <>
      <Parts />
      <div class="view-top">
        <div class="view-heading">
          <h1>{view.title}</h1>
          <p class="hint edits">{view.summary}</p>
        </div>
        {!isStandalone(id) && (
          <>
            <Button kind="link" title="Go to it" onClick={() => showView(HOME)}>
              {title.value || 'Untitled'}
            </Button>
            <DocumentLogic />
          </>
        )}
      </div>
      <div class="stack" data-view={id}>
        {baseHidden.value && !view.isDiscreet ? <HiddenBase /> : <view.component />}
      </div>
    </>
  );
}

/** A printout says what it is, in the words of Export. */
function PrintedNote(): JSX.Element | null {
  return printing.value ? <p class="hint print-only">{shownOffers.value[0]?.about}</p> : null;
}

export function App(): JSX.Element {
  const id = currentView.value;
  useSignalEffect(() => {
    document.title = `${title.value || 'Untitled'} · Gradus`;
  });
  return (
    <>
      <header class="masthead no-print">
        <Button class="skip edits" onClick={() => document.querySelector('main')?.focus()}>
          Skip to the content
        </Button>
        <p class="wordmark edits">Gradus</p>
        <Tabs />
        <div class="masthead-controls">
          <FileControls />
          <DialogButton label="Help" dialog={HelpDialog} />
          <PresentButton />
        </div>
      </header>
      <Tour />
      <main tabIndex={-1} data-computing={computing}>
        <PrintedNote />
        <Guard key={VIEWS[id].title}>
          <Screen id={id} />
        </Guard>
      </main>
      <footer class="colophon no-print edits">
        <SavingStatus />
      </footer>
      <Notices />
    </>
  );
}
