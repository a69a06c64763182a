// The one control that narrows a table's base, and the parts of it that are in force.
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { counted, GradusError } from '../../../../wasm/src/internal.ts';
import { focus } from '../../store/document.ts';
import { fault } from '../../store/fault.ts';
import type { Focus } from '../../store/focus.ts';
import { isScaled, refocus } from '../../store/source.ts';
import { Button } from '../button.tsx';
import { Checkbox, InputField } from '../fields.tsx';
import { ErrorMessage } from '../message.tsx';
import { RuleEditor } from '../rule-editor.tsx';

const isFocusOpen = signal(false);

export function FocusButton(): JSX.Element {
  return (
    <Button
      aria-expanded={isFocusOpen.value}
      title="Fewer and shorter rules"
      onClick={() => {
        isFocusOpen.value = !isFocusOpen.peek();
      }}
    >
      Focus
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

function Panel(): JSX.Element {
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
    </fieldset>
  );
}

function partsInForce(set: Focus): [keyof Focus, string][] {
  const { minSupport = '', maxConditions = '' } = set;
  const names: [keyof Focus, unknown, string][] = [
    ['minSupport', minSupport.trim(), `Support at least ${minSupport}`],
    [
      'maxConditions',
      maxConditions.trim(),
      `At most ${counted(Number(maxConditions), 'condition')}`,
    ],
    ['background', set.background?.trim(), 'Background rules'],
    ['scales', isScaled.value && set.scales, 'Scales as background'],
    ['short', set.short, 'Short form'],
    ['ownWords', isScaled.value && set.ownWords, 'Own words'],
  ];
  return names.flatMap(([part, isSet, name]) => (isSet ? [[part, name]] : []));
}

/** The panel while it is open or holds a fault. Otherwise each part in force, to take off. */
export function FocusControl(): JSX.Element | null {
  if (fault.value?.in === 'focus') isFocusOpen.value = true;
  if (isFocusOpen.value) return <Panel />;
  const parts = partsInForce(focus.value ?? {});
  if (parts.length === 0) return null;
  return (
    <div class="row focus-parts no-print">
      {parts.map(([part, name]) => (
        <Button
          key={part}
          class="focus-part"
          aria-label={`Remove: ${name}`}
          title="Remove"
          onClick={() => refocus({ [part]: undefined })}
        >
          {name} <span aria-hidden="true">×</span>
        </Button>
      ))}
    </div>
  );
}
