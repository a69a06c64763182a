import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import { Button } from '../../components/button.tsx';
import { useNoticeable } from '../../components/progress.tsx';
import { RuleView } from '../../components/rule.tsx';
import { opening } from '../../store/document.ts';
import { arrangementOf, listed } from '../../store/listing.ts';
import { baseHidden, result } from '../../store/result.ts';
import type { Finding } from '../../store/tasks.ts';

// The width from which base.css puts the base beside the table.
const wide = matchMedia('(min-width: 60em)');
const baseIsBeside = signal(wide.matches);
wide.addEventListener('change', () => {
  baseIsBeside.value = wide.matches;
});

function Glimpse(): JSX.Element {
  const computing = result.value.status === 'computing';
  const slow = useNoticeable(computing);
  // For the instant that an edit takes, the last rule stays, so that the box does not blink.
  const last = useRef<{ finding?: Finding; of: object }>();
  if (listed.value || !computing || slow || last.current?.of !== opening.value) {
    last.current = { finding: listed.value, of: opening.value };
  }
  const { finding } = last.current;
  const rule = finding?.base.rules[arrangementOf(finding).order[0] ?? -1];
  if (!finding || !rule) {
    return <p class="hint">{computing ? 'Finding the rules…' : 'No rule to show yet.'}</p>;
  }
  const { rules, attributes } = finding.base;
  return (
    <>
      <p class="hint">
        {rules.length === 1 ? 'Gradus found' : 'The first of'}{' '}
        <Button
          kind="link"
          onClick={() => document.querySelector('[data-part="base"]')?.scrollIntoView()}
        >
          {counted(rules.length, 'rule')}
        </Button>
      </p>
      <RuleView rule={rule} attributes={attributes} as={baseWording.value} />
    </>
  );
}

/** On a phone the base lies a screen below the table, so its first rule stands above it. */
export function FirstRule(): JSX.Element | null {
  if (baseIsBeside.value || baseHidden.value) return null;
  return (
    <div class="first-rule no-print">
      <Glimpse />
    </div>
  );
}
