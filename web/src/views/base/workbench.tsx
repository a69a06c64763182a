import './base.css';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { BasePanel } from '../../components/base/base-panel.tsx';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { HiddenBase } from '../../components/document/hidden-base.tsx';
import { description, edit, locked, title } from '../../store/document.ts';
import { baseHidden } from '../../store/result.ts';
import { FirstRule } from './first-rule.tsx';
import { InputPanel } from './input-panel.tsx';

/** The first screen: the input, its logic and its base. */
export function Workbench(): JSX.Element {
  // A column taller than the window must stick by its foot, or that could never be reached.
  const column = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = column.current as HTMLElement;
    const observer = new ResizeObserver(() =>
      element.style.setProperty('--height', `${element.offsetHeight}px`),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div class="workbench">
      <div ref={column} class="workbench-input stack">
        <div>
          <h1>
            <span class="title-text">{title.value || 'Untitled'}</span>
            <input
              type="text"
              class="title no-print"
              aria-label="Title"
              placeholder="Untitled"
              readOnly={locked.value}
              value={title.value}
              onInput={(event) => edit({ title: event.currentTarget.value }, 'title')}
            />
          </h1>
          {description.value && <p class="hint">{description.value}</p>}
        </div>
        <FirstRule />
        <InputPanel />
        <DocumentLogic />
      </div>
      <section class="stack" aria-label="Base" data-part="base">
        {baseHidden.value ? <HiddenBase /> : <BasePanel />}
      </section>
    </div>
  );
}
