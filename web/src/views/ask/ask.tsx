import './ask.css';
import type { JSX } from 'preact';
import { formatRule, type Rule } from '../../../../wasm/src/internal.ts';
import { currentSubject, SubjectStatus } from '../../components/document/subject.tsx';
import { Button, Choice } from '../../components/index.ts';
import { TableEditor } from '../../editor/table-editor.tsx';
import { showView } from '../../store/navigation.ts';
import { vocabulary } from '../../store/result.ts';
import { replace, save, useSaved } from '../../store/saved-state.ts';
import { RuleQuestion } from './rule-question.tsx';
import { SetQuestion } from './set-question.tsx';
import { ASK, QUESTIONS } from './state.ts';
import { TheoriesQuestion } from './theories-question.tsx';

const FORMS = { rule: RuleQuestion, set: SetQuestion, theories: TheoriesQuestion };

export function Ask(): JSX.Element {
  const [state, update] = useSaved(ASK);
  const Question = FORMS[state.question];
  const subject = currentSubject();
  const unasked = state.question !== 'theories' && !state[state.question].trim();
  return (
    <>
      <Choice
        label="Question"
        options={QUESTIONS}
        value={state.question}
        onChange={(question) => update({ question })}
      />
      <SubjectStatus needsBase />
      <Question subject={subject} state={state} update={update} />
      {unasked && subject?.table && (
        <div class="prose">
          <TableEditor label="The table" table={subject.table} />
        </div>
      )}
    </>
  );
}

/** Takes a rule of the base to this view, to be varied there. */
export function AskAboutRule({ rule }: { readonly rule: Rule }): JSX.Element {
  const ask = (): void => {
    save(ASK, { question: 'rule' });
    replace(ASK, { rule: formatRule(rule, vocabulary.peek()) }, 'Your question was');
    showView('ask');
  };
  return <Button onClick={ask}>Vary this rule</Button>;
}
