// What can be exported from the page as it stands, and in which formats.

import {
  counted,
  type RuleOutput,
  type TableOutput,
  type WriteOptions,
} from '../../../../wasm/src/internal.ts';
import { input, semantics, table } from '../../store/document.ts';
import { currentBase, currentTheory, vocabulary } from '../../store/result.ts';
import type { JobContext, Report } from '../../worker/use-job.ts';
import { baseOffer, RULE_FORMATS, shownOffer } from './rule-offers.ts';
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
  readonly id: 'shown' | 'base' | 'table' | 'theory' | 'logic' | 'project';
  readonly label: string;
  readonly formats: readonly [Format, ...Format[]];
  /** What the file holds, or why there is none. */
  readonly about: string;
  readonly warning?: string;
  /** Follows the title in the file's name. */
  readonly suffix?: string;
  readonly ending?: string;
  /** Absent when there is nothing to write, and for the project, which has a way of its own. */
  readonly subject?: (format: Format, client: JobContext<Report>) => Subject | Promise<Subject>;
  /** Beside the document's own logic. */
  readonly options?: WriteOptions;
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
    shownOffer(),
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
