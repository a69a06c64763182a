import type { ComponentChildren, JSX } from 'preact';
import {
  counted,
  type Explanation,
  type Explanations,
  grouped,
  shareText,
  spokenValue,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { Scroller, Term } from '../../components/index.ts';
import { Conditions, ShareBar } from './parts.tsx';

interface Props {
  readonly rule: Explanation;
  readonly result: Explanations;
  readonly data: Table;
}

function Witnesses({ rule, result }: Props): JSX.Element {
  const row = (
    label: ComponentChildren,
    counts: { meet: number; hold: number },
    kind = '',
  ): JSX.Element => (
    <li class={kind}>
      <span class="math">{label}</span>{' '}
      <ShareBar share={counts.hold / counts.meet} tick={rule.hold / rule.meet} />{' '}
      <span class="share-count">
        {shareText(counts)}
        {kind === 'doubtful' && <i> The gain may be chance.</i>}
      </span>
    </li>
  );
  return (
    <section class="paper-section">
      <h3>
        Each condition’s{' '}
        <Term explanation="A condition’s witness is the objects that meet the rule’s other conditions: among them the outcome is less common.">
          witness
        </Term>
      </h3>
      <p class="hint">
        How often <Conditions conditions={[rule.then]} result={result} />:
      </p>
      <ul class="share-rows">
        {row('With the whole if-part', rule, 'whole')}
        {rule.witnesses.map((witness, at) =>
          row(
            <>
              <span class="link-word">Without </span>
              <q>
                <Conditions conditions={rule.if.slice(at, at + 1)} result={result} />
              </q>
            </>,
            witness,
            witness.significant ? '' : 'doubtful',
          ),
        )}
        {rule.if.length > 1 && row('With no condition', { meet: rule.known, hold: rule.baseline })}
      </ul>
    </section>
  );
}

function Exceptions({ rule, data }: Props): JSX.Element {
  const [shown, more] = useFirst(rule.exceptions, 'exception');
  if (rule.exceptions.length === 0) return <p>The rule has no exceptions.</p>;
  const { attributes } = data;
  // A condition on one of several choices is called "column: choice".
  const placeOf = (name: string): number =>
    attributes.includes(name)
      ? attributes.indexOf(name)
      : attributes.findIndex((one) => name.startsWith(`${one}: `));
  const places = [...new Set([...rule.if, rule.then].map(({ column }) => placeOf(column)))];
  return (
    <section class="paper-section">
      <h3>{counted(rule.exceptions.length, 'exception')}</h3>
      <Scroller label="Exceptions">
        <table class="data exceptions">
          <thead>
            <tr>
              <th scope="col">Object</th>
              {places.map((place) => (
                <th key={place} scope="col">
                  {attributes[place]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((object) => (
              <tr key={object}>
                <th scope="row">{data.objects[object]}</th>
                {places.map((place) => (
                  <td key={place}>{spokenValue(data.rows[object]?.[place] ?? '')}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </section>
  );
}

function PValue({ log10P }: Pick<Explanation, 'log10P'>): JSX.Element {
  if (log10P > -3) return <>p = {(10 ** log10P).toPrecision(2)}</>;
  return (
    <>
      p ≤ 10<sup>−{Math.floor(-log10P)}</sup>
    </>
  );
}

export function RuleDetails(props: Props): JSX.Element {
  const { rule, result, data } = props;
  const unknown = data.objects.length - rule.known;
  return (
    <div class="stack">
      <Witnesses {...props} />
      <Exceptions {...props} />
      <p class="hint">
        Fisher’s exact test gives <PValue log10P={rule.log10P} />, which is judged as one of{' '}
        {result.possibleRules < 1e15 ? grouped(result.possibleRules) : 'very many'} possible rules.
        {unknown > 0 && ` Left out for a missing cell: ${counted(unknown, 'object')}.`}
      </p>
    </div>
  );
}
