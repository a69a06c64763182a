import type { JSX } from 'preact';
import type { Evaluation } from '../../../../wasm/src/internal.ts';
import { DegreeChip } from '../index.ts';

/** How a rule fares in an object, as the rest of a sentence about that object. */
export function Fares({ evaluation }: { readonly evaluation: Evaluation }): JSX.Element {
  const { antecedent, firing, consequent, truth } = evaluation;
  return (
    <>
      meets the if-part to <DegreeChip degree={antecedent} />
      {firing !== antecedent && (
        <>
          , which the hedge lowers to <DegreeChip degree={firing} />,
        </>
      )}{' '}
      and the then-part to <DegreeChip degree={consequent} />, so there the rule is true to{' '}
      <DegreeChip degree={truth} />{' '}
      <span class="math">
        ({firing}&nbsp;→&nbsp;{consequent}&nbsp;=&nbsp;{truth})
      </span>
      .
    </>
  );
}
