// What can be exported from any view: the document's input, its lattice, and the whole project.

import { computed } from '@preact/signals';
import { counted, type RuleOutput, type TableOutput } from '../../../../wasm/src/internal.ts';
import { currentDocument, input, semantics, table, title } from '../../store/document.ts';
import { currentView, isStandalone } from '../../store/navigation.ts';
import { currentBase, currentTheory, settledSemantics } from '../../store/result.ts';
import type { Offer } from './offers.ts';
import { RULE_FORMATS } from './rule-offers.tsx';
import { currentProject, PROJECT_ENDING, writeProjectFile } from './save-project.ts';

function tableOffer(): Offer<TableOutput> {
  const [shown, terms] = [table.value, semantics.value];
  const { objects, attributes } = shown;
  return {
    label: 'Table',
    formats: ['csv', 'tsv', 'json', 'cxt', 'latex'],
    about: `The table: ${counted(objects.length, 'object')}, ${counted(attributes.length, 'attribute')}.`,
    name: title.value,
    write: (format, { tasks, fragment }) =>
      tasks.writeFile({ table: shown, format }, { semantics: terms, fragment }),
  };
}

function theoryOffer(): Offer<RuleOutput> {
  const [rules, terms] = [currentTheory.value, settledSemantics.value];
  const offer = { label: 'Theory', formats: RULE_FORMATS };
  if (!rules || !terms) {
    return { ...offer, about: 'The typed rules cannot be read. The project keeps them as typed.' };
  }
  return {
    ...offer,
    about: `The ${counted(rules.rules.length, 'rule')} that you typed.`,
    write: (format, { tasks, fragment }) =>
      tasks.writeFile({ rules, format }, { semantics: terms, fragment, onPage: true }),
  };
}

function logicOffer(): Offer[] {
  const { logic } = semantics.value;
  if (typeof logic !== 'object') return [];
  const about = 'The degrees, order and multiplication of the lattice in use, as a logic file.';
  const write: Offer['write'] = (_, { tasks }) => tasks.writeFile({ logic });
  return [{ label: 'Logic', formats: ['json'], about, write }];
}

export const documentOffers = computed((): Offer[] => [
  ...(isStandalone(currentView.value)
    ? []
    : [input.value === 'table' ? tableOffer() : theoryOffer(), ...logicOffer()]),
  {
    label: 'Project',
    formats: ['json'],
    about: `Everything, to reopen as it is now: the input, logic and scaling, ${currentBase.value ? 'the computed rules, ' : ''}and the state of every tab.`,
    name: currentDocument.value.title,
    ending: PROJECT_ENDING,
    write: (_, client) => writeProjectFile(client, currentProject()),
  },
]);
