import type { JSX } from 'preact';
import {
  counted,
  type Exploration,
  formatRule,
  type Semantics,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { Button, RuleList, Term } from '../../components/index.ts';
import { openDocument, title } from '../../store/document.ts';

interface Props {
  readonly exploration: Exploration;
  readonly examples: Table;
  readonly semantics: Semantics;
}

/** The base with which an exploration ends. */
export function Outcome({ exploration, examples, semantics }: Props): JSX.Element {
  const { rules, attributes, background } = exploration;
  const open = (): void => {
    const name = `${title.value || 'Untitled'}, explored`;
    const focus = background && {
      background: background.map((rule) => formatRule(rule, exploration)).join('\n'),
    };
    openDocument({ title: name, table: examples, semantics, focus }, { origin: 'view' });
  };
  return (
    <>
      <p>
        Every rule that the examples suggest follows from those that you accepted. This{' '}
        <Term name="witnessed" /> <Term name="base" /> of {counted(rules.length, 'rule')} describes
        the whole field{background && ', together with the rules taken for granted'}.
      </p>
      {rules.length > 0 && (
        <RuleList label="The field’s base" rules={rules} attributes={attributes} />
      )}
      <div class="row no-print edits">
        <Button kind="primary" onClick={open}>
          Open the examples as a table
        </Button>
        <span class="hint">There you can see this base’s witnesses.</span>
      </div>
    </>
  );
}
