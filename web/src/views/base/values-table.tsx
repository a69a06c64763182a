import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Project } from '../../../../wasm/src/internal.ts';
import type { WitnessRow } from '../../components/evidence/witness-row.ts';
import { Message } from '../../components/message.tsx';
import { TableEditor } from '../../editor/table-editor.tsx';
import { table } from '../../store/document.ts';
import { result } from '../../store/result.ts';
import { useJob } from '../../worker/use-job.ts';

interface Props {
  readonly scaling: NonNullable<Project['scaling']>;
  readonly witness: WitnessRow | undefined;
}

/** The data as it was before scaling. The columns that the open rule names come first. */
export function ValuesTable({ scaling, witness }: Props): JSX.Element {
  const { source } = scaling;
  const shown = useMemo(() => {
    const names = [...(witness?.has.keys() ?? []), ...(witness?.needs.keys() ?? [])];
    const given = source.attributes.filter(
      (name) => !witness?.needs.has(name) && names.includes(name),
    );
    const attributes = [...new Set([...given, ...names, ...source.attributes])];
    const places = attributes.map((name) => source.attributes.indexOf(name));
    const rows = source.rows.map((row) => places.map((place) => row[place] ?? ''));
    return { ...source, attributes, rows };
  }, [source, witness?.has]);
  // The rules come first.
  const origins = useJob(
    result.value.status === 'done'
      ? ({ tasks }) => tasks.findOrigins(table.peek(), scaling)
      : undefined,
    [table.value, scaling],
  );
  return (
    <>
      <TableEditor plain label="Table" table={shown} witness={witness} />
      {origins.status === 'done' && !origins.value && (
        <Message tone="warning">
          The degrees were edited after scaling. The rules follow them, and not these values.
        </Message>
      )}
    </>
  );
}
