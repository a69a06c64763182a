import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import {
  type AppliedCase,
  type AppliedCases,
  backingText,
  counted,
  spokenValue,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import {
  DegreeCell,
  Message,
  RuleView,
  Scroller,
  Term,
  WordingChoice,
} from '../../components/index.ts';
import { chosenWording } from '../../components/rule.tsx';
import { table } from '../../store/document.ts';
import { originalData } from '../../store/original-data.ts';

interface Props {
  readonly answer: AppliedCase;
  readonly result: AppliedCases;
  /** The columns that the case says something about. */
  readonly known: readonly string[];
}

export const caseWording = computed(() => chosenWording.value ?? 'words');

const MOST_COLUMNS = 12;

/** The table's objects in their own values, as long as their names tell which rows those are. */
const objectValues = computed((): Table => {
  const [scaled, source] = [table.value, originalData.value];
  if (source.objects.every((name, at) => name === scaled.objects[at])) {
    return source.objects.length === scaled.objects.length ? source : scaled;
  }
  const byName = new Map(source.objects.map((name, at) => [name, source.rows[at]]));
  const rows = scaled.objects.flatMap((name) => (byName.has(name) ? [byName.get(name) ?? []] : []));
  const isClear = byName.size === source.objects.length && rows.length === scaled.rows.length;
  return isClear ? { ...source, objects: scaled.objects, rows } : scaled;
});

function Matches({ answer, known }: Props): JSX.Element | null {
  const { support, matches } = answer;
  const backing = support.full + support.partial;
  const [shown, more] = useFirst(backing > 0 ? matches.slice(0, backing) : matches, 'object');
  if (shown.length === 0) return null;
  const { objects, attributes, rows } = objectValues.value;
  const gained = attributes.filter((name) => Object.hasOwn(answer.follows, name));
  const names = [...new Set([...known, ...gained, ...attributes])].filter((name) =>
    attributes.includes(name),
  );
  const places = names
    .slice(0, Math.max(MOST_COLUMNS, known.length))
    .map((name) => attributes.indexOf(name));
  return (
    <>
      <h3>
        {backing > 0
          ? 'The real objects behind it'
          : 'The nearest objects, which the hedge ignores'}
      </h3>
      <Scroller label="Objects like the case">
        <table class="data case-matches">
          <thead>
            <tr>
              <th scope="col">Object</th>
              <th scope="col">
                <Term explanation="The degree to which the object has all that is given of the case.">
                  Match
                </Term>
              </th>
              {places.map((place) => (
                <th key={place} scope="col">
                  {attributes[place]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ object, degree }) => (
              <tr key={object}>
                <th scope="row">{objects[object]}</th>
                <DegreeCell degree={degree} />
                {places.map((place) => (
                  <td key={place}>{spokenValue(rows[object]?.[place] ?? '')}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
      {backing > matches.length && shown.length === matches.length && (
        <p class="hint">And {counted(backing - matches.length, 'more object')}.</p>
      )}
    </>
  );
}

export function Answer(props: Props): JSX.Element {
  const { answer, result } = props;
  const { full, partial } = answer.support;
  const rule = (
    <p class="case-rule">
      <RuleView
        rule={{ antecedent: answer.given, consequent: answer.follows }}
        attributes={result.attributes}
        as={caseWording.value}
        whole
      />
    </p>
  );
  return (
    <>
      {full > 0 ? (
        <p role="status">{backingText(answer)}</p>
      ) : (
        <Message tone="warning">{backingText(answer)}</Message>
      )}
      {full > 0 && rule}
      {full === 0 && partial > 0 && (
        <details class="paper-details case-weak">
          <summary>What the partial matches suggest</summary>
          <div>{rule}</div>
        </details>
      )}
      {full > 0 && <WordingChoice value={caseWording.value} />}
      <Matches key={answer} {...props} />
    </>
  );
}
