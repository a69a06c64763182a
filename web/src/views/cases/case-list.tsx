import type { JSX } from 'preact';
import {
  type AppliedCase,
  type AppliedCases,
  grouped,
  type Table,
} from '../../../../wasm/src/internal.ts';
import { useFirst } from '../../components/controls.tsx';
import { Button, RuleView, Scroller } from '../../components/index.ts';
import { caseWording } from './answer.tsx';

interface Props {
  readonly cases: Table;
  /** Undefined while it is being worked out, and where a case has a fault. */
  readonly result: AppliedCases | undefined;
  readonly chosen: number;
  onChoose(index: number): void;
}

const FIRST_CASES = 20;

function Summary({ answer, result }: { answer: AppliedCase; result: AppliedCases }): JSX.Element {
  if (answer.support.full === 0) return <i>No object is like this case.</i>;
  return (
    <RuleView
      rule={{ antecedent: answer.given, consequent: answer.follows }}
      attributes={result.attributes}
      as={caseWording.value}
    />
  );
}

export function CaseList({ cases, result, chosen, onChoose }: Props): JSX.Element {
  const [shown, more] = useFirst(cases.objects, 'case', FIRST_CASES);
  return (
    <section class="paper-section ruled" aria-label="All cases">
      <h2>All cases</h2>
      <Scroller label="The cases">
        <table class="data case-list">
          <thead>
            <tr>
              <th scope="col">Case</th>
              <th scope="col">Full matches</th>
              <th scope="col">Partial</th>
              <th scope="col">What follows</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((name, index) => {
              const answer = result?.cases[index];
              return (
                <tr key={index} aria-current={index === chosen}>
                  <th scope="row">
                    <Button kind="link" aria-label={`Case ${name}`} onClick={() => onChoose(index)}>
                      {name}
                    </Button>
                  </th>
                  <td>{answer && grouped(answer.support.full)}</td>
                  <td>{answer && grouped(answer.support.partial)}</td>
                  <td>{result && answer && <Summary answer={answer} result={result} />}</td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </Scroller>
      {more}
    </section>
  );
}
