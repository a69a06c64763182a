// The controls that narrow a list of rules. They wait until the list is long, or one of them is on.
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { focus, input, locked } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import {
  filter,
  SIDES,
  type Side,
  side,
  wantedAttribute,
  wantedSide,
} from '../../store/listing.ts';
import { look } from '../../store/look.ts';
import { currentView, EXPLAIN, HOME, showView } from '../../store/navigation.ts';
import { ownWords } from '../../store/own-words.ts';
import { vocabulary } from '../../store/result.ts';
import { isFlag } from '../../store/shapes.ts';
import { isFocused } from '../../store/source.ts';
import { setViewFields } from '../../store/view-state.ts';
import { Checkbox, Select } from '../fields.tsx';
import { FocusButton, FocusPanel, focusPanel } from './focus-control.tsx';

/** The user has asked for them. */
export const narrowingWanted = look('narrowing', isFlag, false);

export const isNarrowing = computed(
  () =>
    narrowingWanted.value ||
    focusPanel.value ||
    filter.value !== undefined ||
    isFocused.value ||
    focus.value?.ownWords === true ||
    fault.value?.in === 'focus',
);

/** Allows exceptions in the rules for the attribute that was chosen, if one was. */
export function allowExceptions(): void {
  const attribute = filter.peek();
  if (attribute !== undefined) {
    const condition = ownWords.peek()?.meaning.conditionOf(attribute, '1');
    const value = condition?.kind === 'is' ? condition.value : '';
    const relation = value ? 'equals' : undefined;
    setViewFields(EXPLAIN, { column: condition?.column ?? attribute, relation, value });
  }
  showView(EXPLAIN);
}

/** Switches between the base and the rules with exceptions. */
export function ExceptionsSwitch(): JSX.Element {
  return (
    <Checkbox
      checked={currentView.value === EXPLAIN}
      onChange={(on) => (on ? allowExceptions() : showView(HOME))}
    >
      With exceptions
    </Checkbox>
  );
}

export function Narrowing(): JSX.Element {
  const attributes = vocabulary.value?.attributes;
  const options = useMemo(
    () => [[undefined, 'everything'], ...(attributes ?? []).map((name) => [name, name])] as const,
    [attributes],
  ) as readonly (readonly [string | undefined, string])[];
  const canFocus = input.value === 'table' && !locked.value;
  return (
    <>
      <div class="row narrowing no-print">
        <span aria-hidden="true">Rules for</span>
        <Select
          label="Rules for"
          options={options}
          value={wantedAttribute.value}
          onChange={wantedAttribute.set}
        />
        {filter.value !== undefined && (
          <Select
            label="Where the attribute stands"
            options={Object.entries(SIDES) as [Side, string][]}
            value={side.value}
            onChange={wantedSide.set}
          />
        )}
        {canFocus && <ExceptionsSwitch />}
        {canFocus && <FocusButton />}
      </div>
      {canFocus && <FocusPanel />}
    </>
  );
}
