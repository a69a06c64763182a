// Whatever a step says about the example is computed, so it stays true when the example is changed.

import type { JSX } from 'preact';
import { counted, type Degree } from '../../../../wasm/src/internal.ts';
import { LOGICS } from '../../components/document/logic-controls.tsx';
import { Fares } from '../../components/evidence/evaluation.tsx';
import { Choice, DegreeChip, RuleList, RuleView, Term } from '../../components/index.ts';
import { Example } from './example.tsx';
import { changeTour, RULE, tour } from './state.ts';
import type { TourFacts } from './tasks.ts';

/** Undefined for the moment that a change takes. */
type Props = { readonly facts: TourFacts | undefined };

const WEDNESDAY = 2;
const IN_WORDS: Record<Degree, string> = { 0: 'not at all', 0.5: 'somewhat', 1: 'fully' };

function Step(props: { figure: JSX.Element; children: JSX.Element | JSX.Element[] }): JSX.Element {
  return (
    <div class="tour-step">
      <div class="stack">{props.children}</div>
      <div class="stack">{props.figure}</div>
    </div>
  );
}

const judged = ({ facts }: Props): JSX.Element => (
  <Example judged evaluations={facts?.truth.evaluations} />
);

function OnWednesday({ facts }: Props): JSX.Element {
  const evaluation = facts?.truth.evaluations[WEDNESDAY];
  return (
    <p class="tour-live" role="status">
      {evaluation && (
        <>
          Wednesday <Fares evaluation={evaluation} />
        </>
      )}
    </p>
  );
}

function Degrees(): JSX.Element {
  const [sunny = '0', warm = '0', windy = '0'] = tour.value.table.rows[0] ?? [];
  return (
    <Step figure={<Example />}>
      <p>
        Was Monday sunny? Often the honest answer is “somewhat”. A <strong>degree</strong> says how
        far something is true, from <DegreeChip degree="0" /> (not at all) to{' '}
        <DegreeChip degree="1" /> (fully). Each row is an <Term name="object" />, and each column an{' '}
        <Term name="attribute" />.
      </p>
      <p class="tour-live" role="status">
        Monday was {IN_WORDS[sunny]} sunny, {IN_WORDS[warm]} warm and {IN_WORDS[windy]} windy.
      </p>
    </Step>
  );
}

function Rules(props: Props): JSX.Element {
  return (
    <Step figure={judged(props)}>
      <p>
        A <strong>rule</strong> says that whatever has its if-part also has its then-part. Take “if
        sunny, then warm”, which is written{' '}
        <RuleView rule={RULE} attributes={tour.value.table.attributes} as="notation" />. It too is
        true to a degree: fully on a day that is at least as warm as it is sunny, and less on
        others. Can you make it fully true?
      </p>
      <p class="tour-live" role="status">
        {props.facts && (
          <>
            In the table a rule is as true as on its worst day: here to{' '}
            <DegreeChip degree={props.facts.truth.degree} />.
          </>
        )}
      </p>
    </Step>
  );
}

function Logic(props: Props): JSX.Element {
  return (
    <Step figure={judged(props)}>
      <p>
        How badly does a half sunny, cold day hurt “if sunny, then warm”? The <strong>logic</strong>{' '}
        decides. Łukasiewicz logic takes the shortfall off 1. Gödel logic is harsher: where the
        then-part falls short, the rule is only as true as the then-part.
      </p>
      <div>
        <Choice
          label="The tour’s logic"
          options={(['lukasiewicz', 'godel'] as const).map((name) => [name, LOGICS[name].title])}
          value={tour.value.logic}
          onChange={(logic) => changeTour({ logic })}
        />
      </div>
      <OnWednesday {...props} />
    </Step>
  );
}

function Hedge(props: Props): JSX.Element {
  return (
    <Step figure={judged(props)}>
      <p>
        Should a half sunny day count at all? The <strong>hedge</strong> decides. Under the identity
        a rule applies as far as its if-part is met. Under globalization it applies only where the
        if-part is met in full.
      </p>
      <div>
        <Choice
          label="The tour’s hedge"
          options={[
            ['identity', 'Identity'],
            ['globalization', 'Globalization'],
          ]}
          value={tour.value.hedge}
          onChange={(hedge) => changeTour({ hedge })}
        />
      </div>
      <OnWednesday {...props} />
    </Step>
  );
}

function Base({ facts }: Props): JSX.Element {
  const { attributes } = tour.value.table;
  return (
    <Step figure={<Example />}>
      <p>
        Very many rules are fully true in a table, but most follow from others. A{' '}
        <strong>base</strong> is a few from which all the rest follow, with none to spare. Finding
        it is what Gradus is for. Change a cell, and watch it follow.
      </p>
      <p class="tour-live" role="status">
        {facts && `The base of this table has ${counted(facts.rules.length, 'rule')}.`}
      </p>
      <div>
        {facts?.rules[0] && (
          <RuleList
            label="The tour’s base"
            rules={facts.rules}
            attributes={attributes}
            as="words"
          />
        )}
      </div>
    </Step>
  );
}

function Witness({ facts }: Props): JSX.Element {
  const rules = facts?.rules ?? [];
  const chosen = Math.min(tour.value.rule, rules.length - 1);
  const evaluations = facts?.witnesses[chosen]?.evaluations ?? [];
  const figure = (
    <>
      <Example witness={rules[chosen]?.antecedent} />
      <p class="hint">
        That is all of it. Under Rules, choose any rule to see its witness, or put in a table of
        your own.
      </p>
    </>
  );
  return (
    <Step figure={figure}>
      <p>
        Imagine a day that has just the if-part of one rule. It breaks that rule, yet obeys all the
        others. So the others cannot imply it, and it cannot be dropped. That day is the rule’s{' '}
        <strong>witness</strong>. Choose any rule to see its own.
      </p>
      <p class="tour-live" role="status">
        {facts &&
          (chosen < 0
            ? 'This table needs no rule. Change a cell to get one.'
            : `The witness of rule ${chosen + 1} is the last row of the table.`)}
      </p>
      <div>
        {chosen >= 0 && (
          <RuleList
            label="The tour’s base"
            rules={rules}
            attributes={tour.value.table.attributes}
            as="words"
            mark={(index) => (index === chosen ? 'current' : undefined)}
            note={(index) =>
              evaluations[index]?.truth === '1' ? 'obeyed' : <strong>broken</strong>
            }
            onOpen={(rule) => changeTour({ rule })}
          />
        )}
      </div>
    </Step>
  );
}

export const STEPS = [
  { title: 'What is a degree?', Content: Degrees },
  { title: 'What is a rule?', Content: Rules },
  { title: 'What does the logic do?', Content: Logic },
  { title: 'What does the hedge do?', Content: Hedge },
  { title: 'What is a base?', Content: Base },
  { title: 'Why this rule cannot be dropped', Content: Witness },
] as const;

export const HEDGE_STEP = STEPS.findIndex(({ Content }) => Content === Hedge);
