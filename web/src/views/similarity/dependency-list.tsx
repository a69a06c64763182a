// biome-ignore-all lint/a11y/useSemanticElements: a long list nests its rows in boxes, which <ol> forbids
import { Fragment, type JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  arrange,
  counted,
  type Dependencies,
  grouped,
  type Rule,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import { useVerdicts, WitnessCheck, WitnessStory } from '../../components/evidence/witness.tsx';
import { witnessRow } from '../../components/evidence/witness-row.ts';
import { addsTo, type Member, membersOf } from '../../components/graded-set.tsx';
import { DegreeChip, JobStatus, LongList, useShading } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';

function Similar({
  members,
  strong,
}: {
  members: readonly Member[];
  strong?: boolean;
}): JSX.Element {
  const { top } = useShading();
  const Name = strong ? 'b' : 'span';
  return (
    <>
      {members.map(({ attribute, degree }, at) => (
        <Fragment key={at}>
          {at > 0 && <span class="link-word"> and </span>}
          <span class="member">
            <span class="link-word">similar </span>
            <Name>{attribute}</Name>
            {degree !== top && (
              <>
                {' '}
                <DegreeChip degree={degree} />
              </>
            )}
          </span>
        </Fragment>
      ))}
    </>
  );
}

function InWords({ rule, attributes }: { rule: Rule; attributes: readonly string[] }): JSX.Element {
  const shading = useShading();
  const given = membersOf(rule.antecedent, attributes);
  const added = membersOf(rule.consequent, attributes).filter((member) =>
    addsTo(rule.antecedent, member, shading),
  );
  return (
    <span class="rule words">
      {given.length > 0 ? <Similar members={given} /> : 'any two rows'}{' '}
      <span class="then-part">
        <span class="arrow">⇒ </span>
        <Similar members={added} strong />
      </span>
    </span>
  );
}

interface Props {
  readonly found: Dependencies;
  readonly semantics: Semantics;
}

function Details({
  found,
  semantics,
  ...rest
}: Props & { index: number; numbers: Uint32Array }): JSX.Element {
  const judged = { base: found, semantics, ...rest };
  const job = useVerdicts(judged);
  const table = { objects: [], attributes: found.attributes, rows: [] };
  const witness = witnessRow(found, rest.index, useShading());
  return (
    <div class="rule-details stack">
      <JobStatus job={job} />
      {job.value && <WitnessStory {...judged} verdicts={job.value} noun="pair of rows" />}
      <TableEditor label="The witness" table={table} witness={witness} />
      {job.value && <WitnessCheck {...judged} verdicts={job.value} />}
    </div>
  );
}

/** The best-supported first. Each opens on its witness. */
export function DependencyList({ found, semantics }: Props): JSX.Element {
  const { rules, attributes, support } = found;
  const [opened, setOpened] = useState<Rule>();
  const { order, numbers } = useMemo(() => arrange(rules.length, support), [found]);
  const row = (position: number): JSX.Element => {
    const index = order[position] as number;
    const rule = rules[index] as Rule;
    const { full = 0, partial = 0 } = support[index] ?? {};
    const open = rule === opened;
    return (
      <div key={position} class={open ? 'rule-row open' : 'rule-row'} role="listitem">
        <button
          type="button"
          class="rule-line"
          aria-expanded={open}
          onClick={() => setOpened(open ? undefined : rule)}
        >
          <span class="rule-number">{position + 1}</span>{' '}
          <InWords rule={rule} attributes={attributes} />{' '}
          <span class="rule-note">
            {full === 0 && partial > 0 ? `${grouped(partial)} in\u00a0part` : counted(full, 'pair')}
          </span>
        </button>
        {open && <Details found={found} semantics={semantics} index={index} numbers={numbers} />}
      </div>
    );
  };
  return (
    <div class="rule-list" role="list" aria-label="Dependencies">
      <LongList count={order.length} row={row} />
    </div>
  );
}
