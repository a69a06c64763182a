import type { JSX } from 'preact';
import { counted, type Semantics, type Table, type Theory } from '../../../../wasm/src/internal.ts';
import { Exportable } from '../../files/exporting/offers.ts';
import { RULE_FORMATS } from '../../files/exporting/rule-offers.tsx';

interface Props {
  /** The field's base once the exploration is done, and until then what was accepted. */
  readonly rules: Theory;
  readonly done: boolean;
  readonly examples: Table;
  readonly semantics: Semantics;
}

export function Offers({ rules, done, examples, semantics }: Props): JSX.Element {
  const count = counted(rules.rules.length, 'rule');
  const about = done
    ? `The base of the explored field: ${count}.`
    : `The ${count} accepted so far. The exploration is not finished.`;
  return (
    <>
      <Exportable
        label="Explored rules"
        formats={RULE_FORMATS}
        about={about}
        write={(format, { tasks, fragment }) =>
          tasks.writeFile({ rules, format }, { semantics, fragment, heading: [about] })
        }
      />
      <Exportable
        label="Examples"
        formats={['csv', 'tsv', 'json', 'cxt', 'latex']}
        about={`The ${counted(examples.objects.length, 'example')}, counterexamples included.`}
        write={(format, { tasks, fragment }) =>
          tasks.writeFile({ table: examples, format }, { semantics, fragment })
        }
      />
    </>
  );
}
