// What can be exported from the page as it stands, and in which formats.

import { counted, type RuleOutput, type TableOutput } from '../../../../wasm/src/internal.ts';
import { input, semantics, table } from '../../store/document.ts';
import { baseHidden, currentBase, currentTheory, result, vocabulary } from '../../store/result.ts';
import { PROJECT_ENDING } from './save-project.ts';
import type { Subject } from './tasks.ts';

export type Format = RuleOutput | TableOutput;

export const FORMATS: Record<Format, { label: string; ending: string; type: string }> = {
  text: { label: 'Text', ending: 'txt', type: 'text/plain' },
  csv: { label: 'CSV', ending: 'csv', type: 'text/csv' },
  tsv: { label: 'TSV', ending: 'tsv', type: 'text/tab-separated-values' },
  json: { label: 'JSON', ending: 'json', type: 'application/json' },
  cxt: { label: '.cxt', ending: 'cxt', type: 'text/plain' },
  latex: { label: 'LaTeX', ending: 'tex', type: 'application/x-tex' },
  words: { label: 'Words', ending: 'txt', type: 'text/plain' },
};

export interface Offer {
  readonly id: 'base' | 'table' | 'theory' | 'logic' | 'project';
  readonly label: string;
  readonly formats: readonly [Format, ...Format[]];
  /** What the file holds, or why there is none. */
  readonly about: string;
  readonly warning?: string;
  /** Follows the title in the file's name. */
  readonly suffix?: string;
  readonly ending?: string;
  /** Absent when there is nothing to write, and for the project, which has a way of its own. */
  readonly subject?: (format: Format) => Subject;
}

const RULE_FORMATS = ['text', 'csv', 'json', 'latex'] as const;

function whyNoBase(): string {
  if (baseHidden.value) return 'The base is hidden during the exercise.';
  return result.value.status === 'failed'
    ? 'There is no base until the fault shown on the page is put right.'
    : 'The base is still being computed. Wait for it, or cancel to export the rules found so far.';
}

function baseOffer(): Offer {
  const rules = currentBase.value;
  const offer = { id: 'base', label: 'Base', formats: RULE_FORMATS } as const;
  if (!rules) return { ...offer, about: whyNoBase() };
  const count = counted(rules.rules.length, 'rule');
  return {
    ...offer,
    about: rules.complete ? `The base: ${count}.` : `The ${count} found so far.`,
    warning: rules.complete
      ? undefined
      : 'Incomplete: these rules hold, but they are not a base. The file says so too.',
    suffix: rules.complete ? 'base' : 'incomplete rules',
    subject: (format) => ({ rules, format: format as RuleOutput }),
  };
}

function tableOffer(): Offer {
  const { objects, attributes } = table.value;
  return {
    id: 'table',
    label: 'Table',
    formats: ['csv', 'tsv', 'json', 'cxt', 'latex'],
    about: `The table: ${counted(objects.length, 'object')}, ${counted(attributes.length, 'attribute')}.`,
    subject: (format) => ({ table: table.peek(), format: format as TableOutput }),
  };
}

function theoryOffer(): Offer {
  const theory = currentTheory.value;
  const offer = { id: 'theory', label: 'Theory', formats: RULE_FORMATS, suffix: 'theory' } as const;
  if (!theory || !vocabulary.value) {
    return { ...offer, about: 'The typed rules cannot be read. The project keeps them as typed.' };
  }
  return {
    ...offer,
    about: `The ${counted(theory.rules.length, 'rule')} that you typed.`,
    subject: (format) => ({ rules: theory, format: format as RuleOutput }),
  };
}

export function currentOffers(): [Offer, ...Offer[]] {
  const { logic } = semantics.value;
  const lattice: Offer | false = typeof logic === 'object' && {
    id: 'logic',
    label: 'Logic',
    formats: ['json'],
    about: 'The lattice’s degrees, order and multiplication, as a logic file.',
    suffix: 'logic',
    subject: () => ({ logic }),
  };
  const base = currentBase.value ? 'the computed rules, ' : '';
  return [
    baseOffer(),
    input.value === 'table' ? tableOffer() : theoryOffer(),
    ...(lattice ? [lattice] : []),
    {
      id: 'project',
      label: 'Project',
      formats: ['json'],
      about: `Everything, to reopen as it is now: the input, logic and scaling, ${base}and the state of every view.`,
      ending: PROJECT_ENDING,
    },
  ];
}
