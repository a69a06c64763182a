import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { GROUPS, showView, type View } from '../store/navigation.ts';
import { views } from './views.ts';

/** A row of tabs; on a narrow screen, a button that unfolds them. */
export function ViewMenu({ current }: { readonly current: View }): JSX.Element {
  const [unfolded, setUnfolded] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const fold = (): void => {
    if (unfolded) toggle.current?.focus({ preventScroll: true });
    setUnfolded(false);
  };
  return (
    <nav
      class="views no-print"
      aria-label="Views"
      data-unfolded={unfolded}
      onKeyDown={(event) => event.key === 'Escape' && fold()}
    >
      <button
        ref={toggle}
        type="button"
        class="views-toggle"
        aria-expanded={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      >
        <strong>{current.title}</strong> <span class="caret">All views</span>
      </button>
      <div class="views-groups">
        {GROUPS.filter((group) => views.some((view) => view.group === group)).map((group) => (
          <div key={group} class="views-group">
            <span id={`views-${group}`}>{group}</span>
            <ul aria-labelledby={`views-${group}`}>
              {views
                .filter((view) => view.group === group)
                .map((view) => (
                  <li key={view.id}>
                    <button
                      type="button"
                      title={view.summary}
                      aria-current={view === current ? 'page' : undefined}
                      onClick={() => {
                        showView(view.id);
                        fold();
                      }}
                    >
                      {view.title}
                    </button>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </div>
    </nav>
  );
}
