import type { JSX } from 'preact';
import { Menu } from '../components/menu.tsx';
import { GROUPS, showView, type View } from '../store/navigation.ts';
import { PresentButton } from './presenting.tsx';
import { views } from './views.ts';

/** One row on every screen: a menu of views for each thing that a person came to do. */
export function ViewMenu({ current }: { readonly current: View }): JSX.Element {
  return (
    <nav class="views no-print" aria-label="Views">
      {GROUPS.map((group) => (
        <Menu
          key={group}
          label={group}
          items={views
            .filter((view) => view.group === group)
            .map((view) => ({
              label: view.title,
              hint: view.summary,
              current: view === current,
              run: () => showView(view.id),
            }))}
        />
      ))}
      <PresentButton />
    </nav>
  );
}
