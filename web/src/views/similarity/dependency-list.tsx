import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import {
  arrange,
  counted,
  type Dependencies,
  grouped,
  type Semantics,
} from '../../../../wasm/src/internal.ts';
import { baseWording } from '../../components/base-wording.ts';
import {
  Mark,
  useVerdicts,
  WitnessCheck,
  WitnessStory,
} from '../../components/evidence/witness.tsx';
import { witnessRow } from '../../components/evidence/witness-row.ts';
import { Fold } from '../../components/fold.tsx';
import { JobStatus, RuleList, useShading } from '../../components/index.ts';
import { RuleDegrees } from '../../components/rule.tsx';
import { TableEditor } from '../../editor/table-editor.tsx';
import { look } from '../../store/look.ts';
import { isCount, isFlag } from '../../store/shapes.ts';
import { asSimilar } from './offers.ts';

/** By its number, so that it keeps its place while the data are edited. */
const wanted = look('similarity:rule', isCount, 1);
const closer = look('similarity:closer', isFlag, false);

/** At least one, the best-supported first. Each is marked as the open one's witness finds it. */
export function DependencyList(props: { found: Dependencies; semantics: Semantics }): JSX.Element {
  const { found, semantics } = props;
  const { rules, attributes, support } = found;
  const { order, numbers } = useMemo(() => arrange(rules.length, support), [found]);
  const spoken = useMemo(() => asSimilar(found), [found]);
  const shown = baseWording.value === 'words' ? spoken : found;
  const index = order[wanted.value - 1] ?? order[0] ?? 0;
  const judged = { base: found, index, numbers, semantics };
  const job = useVerdicts(judged);
  const verdicts = job.value;
  const shading = useShading();
  const witness = useMemo(() => witnessRow(found, index, shading), [found, index]);
  const noPairs = useMemo(() => ({ objects: [], attributes, rows: [] }), [found]);
  const note = (at: number): string => {
    const { full = 0, partial = 0 } = support[at] ?? {};
    return full === 0 && partial > 0 ? `${grouped(partial)} in\u00a0part` : counted(full, 'pair');
  };
  const details = (): JSX.Element => (
    <div class="stack close">
      <TableEditor label="How similar the two rows are" table={noPairs} witness={witness} />
      <JobStatus job={job} />
      {verdicts && (
        <WitnessStory {...judged} base={spoken} verdicts={verdicts} noun="pair of rows" />
      )}
      <Fold summary="Look closer" open={closer}>
        {verdicts && <WitnessCheck {...judged} base={shown} verdicts={verdicts} />}
      </Fold>
    </div>
  );
  return (
    <RuleDegrees.Provider value={found.degrees}>
      <RuleList
        label="Dependencies"
        rules={shown.rules}
        attributes={shown.attributes}
        order={order}
        as={baseWording.value}
        number={(at) => numbers[at]}
        note={note}
        verdict={(at) => <Mark verdicts={verdicts} index={at} />}
        opened={index}
        onOpen={(at = index) => wanted.set(numbers[at] ?? 1)}
        details={details}
      />
    </RuleDegrees.Provider>
  );
}
