import './base.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { BasePanel } from '../../components/base/base-panel.tsx';
import { DocumentLogic } from '../../components/document/document-logic.tsx';
import { HiddenBase } from '../../components/document/hidden-base.tsx';
import { Input } from '../../components/fields.tsx';
import { clickerMove } from '../../components/keys.ts';
import { BaseOffer, ShownRulesOffer } from '../../files/exporting/rule-offers.tsx';
import { description, edit, locked, title } from '../../store/document.ts';
import { openRule, shownOrder, wantedRule } from '../../store/listing.ts';
import { presenting } from '../../store/presenting.ts';
import { baseHidden } from '../../store/result.ts';
import { InputPanel } from './input-panel.tsx';

/** While presenting, a clicker goes from rule to rule. */
function stepThroughRules(event: KeyboardEvent): void {
  const [move, shown] = [presenting.peek() && clickerMove(event), shownOrder.peek()];
  if (!move || !shown) return;
  event.preventDefault();
  const next = shown.order[shown.order.indexOf(openRule.peek() ?? 0) + move];
  if (next !== undefined) wantedRule.set(shown.numbers[next] ?? 0);
}

export function BaseOfInput(): JSX.Element {
  useEffect(() => {
    addEventListener('keydown', stepThroughRules);
    return () => removeEventListener('keydown', stepThroughRules);
  }, []);
  return (
    <>
      <ShownRulesOffer />
      <BaseOffer />
      <BasePanel />
    </>
  );
}

/** The first screen: the input with a witness, and beside it the rules, which are its `children`. */
export function Workbench({ children }: { readonly children: ComponentChildren }): JSX.Element {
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
      <div ref={column} class="workbench-input stack close">
        <div class="row workbench-title">
          <h1>
            <span class="title-text">{title.value || 'Untitled'}</span>
            <Input
              size={1}
              class="title no-print"
              label="Title"
              placeholder="Untitled"
              readOnly={locked.value || presenting.value}
              value={title.value}
              onInput={(text) => edit({ title: text }, 'title')}
            />
          </h1>
          <DocumentLogic />
        </div>
        {description.value && <p class="hint">{description.value}</p>}
        <InputPanel />
      </div>
      <section class="stack" aria-label="Base">
        {baseHidden.value ? <HiddenBase /> : children}
      </section>
    </div>
  );
}
