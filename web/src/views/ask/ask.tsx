import './ask.css';
import type { JSX } from 'preact';
import { formatRule, type Rule } from '../../../../wasm/src/internal.ts';
import { NeedsTable } from '../../components/document/readiness.tsx';
import { Button } from '../../components/index.ts';
import { input } from '../../store/document.ts';
import { currentView } from '../../store/navigation.ts';
import { vocabulary } from '../../store/result.ts';
import { Box } from './box.tsx';
import { Cases } from './cases.tsx';
import { Kept, useSlots } from './kept.tsx';

export function Ask(): JSX.Element {
  const slots = useSlots();
  const slot = slots.find(({ isShown }) => isShown) ?? slots[0];
  if (currentView.value !== 'cases') return <Box slot={slot} />;
  if (input.value === 'table') return <Cases />;
  return (
    <>
      <NeedsTable>A case is compared with the objects of a table.</NeedsTable>
      <Kept />
    </>
  );
}

/** Takes a rule of the base to this view, to be varied there. */
export function AskAboutRule({ rule }: { readonly rule: Rule }): JSX.Element {
  const [slot] = useSlots();
  const ask = (): void => {
    slot.replace(formatRule(rule, vocabulary.peek()));
    slot.show();
  };
  return <Button onClick={ask}>Vary this rule</Button>;
}
