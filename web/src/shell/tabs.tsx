import type { JSX } from 'preact';
import { currentView, showTab, showView, TABS, type Tab, tabOf } from '../store/navigation.ts';
import { VIEWS } from './views.ts';

function Place(props: { name: string; isCurrent: boolean; go(): void }): JSX.Element {
  return (
    <button type="button" aria-current={props.isCurrent ? 'page' : undefined} onClick={props.go}>
      {props.name}
    </button>
  );
}

export function Tabs(): JSX.Element {
  const current = tabOf(currentView.value);
  return (
    <nav class="tabs edits" aria-label="Tabs">
      {(Object.keys(TABS) as Tab[]).map((tab) => (
        <Place key={tab} name={tab} isCurrent={tab === current} go={() => showTab(tab)} />
      ))}
    </nav>
  );
}

/** The parts of the tab that is shown, if it has several. */
export function Parts(): JSX.Element | null {
  const tab = tabOf(currentView.value);
  const parts = TABS[tab].filter(
    (view, at, all) => VIEWS[view].title !== VIEWS[all[at - 1] ?? 'base'].title,
  );
  if (parts.length < 2) return null;
  return (
    <nav class="parts no-print edits" aria-label={tab}>
      {parts.map((view) => (
        <Place
          key={view}
          name={VIEWS[view].title as string}
          isCurrent={VIEWS[view].title === VIEWS[currentView.value].title}
          go={() => showView(view)}
        />
      ))}
    </nav>
  );
}
