// The bounds, the background and the short form of a table's base.
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { GradusError } from '../../../../wasm/src/internal.ts';
import { focus } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import type { Focus } from '../../store/focus.ts';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { isFocused, isScaled, refocus, removeFocus } from '../../store/source.ts';
import { Button } from '../button.tsx';
import { Checkbox, InputField } from '../fields.tsx';
import { ErrorMessage } from '../message.tsx';
import { RuleEditor } from '../rule-editor.tsx';

export const focusPanel = look('focus', isFlag, false);

export function FocusButton(): JSX.Element {
  return (
    <Button
      aria-expanded={focusPanel.value}
      title="Fewer and shorter rules"
      onClick={() => focusPanel.set(!focusPanel.value)}
    >
      <span class="caret">Focus{isFocused.value && ': on'}</span>
    </Button>
  );
}

function faultIn(part: keyof Focus): Error | undefined {
  const error = fault.value?.error;
  return error instanceof GradusError && error.place.option === part ? error : undefined;
}

function Bound(props: {
  readonly part: 'minSupport' | 'maxConditions';
  readonly label: string;
  readonly hint: string;
}): JSX.Element {
  const { part } = props;
  const error = faultIn(part);
  return (
    <div class="stack close">
      <InputField
        label={props.label}
        placeholder="any"
        value={focus.value?.[part] ?? ''}
        invalid={error !== undefined}
        onInput={(text) => refocus({ [part]: text }, part)}
      />
      {error ? <ErrorMessage error={error} /> : <p class="hint">{props.hint}</p>}
    </div>
  );
}

function Switch(props: {
  readonly part: 'short' | 'scales' | 'ownWords';
  readonly name: string;
  readonly children: string;
}): JSX.Element {
  const { part } = props;
  const error = faultIn(part);
  return (
    <>
      <Checkbox checked={focus.value?.[part] ?? false} onChange={(on) => refocus({ [part]: on })}>
        {props.name} <span class="hint">{props.children}</span>
      </Checkbox>
      {error && <ErrorMessage error={error} />}
    </>
  );
}

/** A fault in it opens it. */
export function FocusPanel(): JSX.Element | null {
  const isFaulty = fault.value?.in === 'focus';
  useLayoutEffect(() => {
    if (isFaulty) focusPanel.set(true);
  }, [isFaulty]);
  if (!focusPanel.value && !isFaulty) return null;
  return (
    <fieldset class="focus-panel no-print" aria-label="Focus">
      <div class="focus-bounds">
        <Bound
          part="minSupport"
          label="Least support"
          hint="How many objects must meet the if-part, such as 10 or 5%."
        />
        <Bound
          part="maxConditions"
          label="Most conditions"
          hint="How many attributes the if-part may name."
        />
      </div>
      <Switch part="short" name="Short form">
        leaves out of each rule what the other rules already say.
      </Switch>
      {isScaled.value && (
        <>
          <Switch part="scales" name="Scales as background">
            leaves out the rules that only restate the scaling.
          </Switch>
          <Switch part="ownWords" name="Own words">
            names the original columns and their values.
          </Switch>
        </>
      )}
      <RuleEditor
        label="Background rules"
        rows={2}
        value={focus.value?.background ?? ''}
        error={faultIn('background')}
        hint="Rules that you know already. The list then holds only what must be added to them."
        onInput={(background) => refocus({ background }, 'background')}
      />
      {isFocused.value && <Button onClick={removeFocus}>Show the whole base</Button>}
    </fieldset>
  );
}
