// The data's own words, such as "age ≥ 40", for the attributes that the document's scaling made.
import { computed } from '@preact/signals';
import { isGlobal, type NotationOptions, ownWordsOf } from '../../../wasm/src/internal.ts';
import { currentDocument, focus, input, scaling, semantics, table } from './document.ts';
import { knownDegrees } from './known-degrees.ts';
import { look } from './look.ts';
import { vocabulary } from './result.ts';
import { fieldsOf, oneOf } from './shapes.ts';

/** Pass it to whatever reads typed rules, so that every sentence on the page reads back. */
export const forReading = (): Pick<NotationOptions, 'scaling' | 'mentioned'> => ({
  scaling: scaling.peek(),
  mentioned: vocabulary.peek()?.attributes,
});

const attributes = computed(() => table.value.attributes);
const shown = computed(() => focus.value?.ownWords === true);

/** Undefined for a table that was not scaled, and while own words are switched off. */
export const ownWords = computed(() =>
  shown.value ? ownWordsOf(scaling.value, attributes.value) : undefined,
);

type Cells = 'values' | 'degrees';

export const wantedCells = look<Cells | undefined>(
  'cells',
  oneOf(['values', 'degrees']),
  undefined,
);

/** Arrows stand among the degrees. */
export const shownCells = computed<Cells>(
  () =>
    wantedCells.value ??
    (fieldsOf(currentDocument.value.views.editor).arrows ? 'degrees' : 'values'),
);

/** Defined while the table on the screen is the data as it was before scaling. */
export const shownWords = computed(() =>
  input.value === 'table' && shownCells.value === 'values' ? ownWords.value : undefined,
);

/** All that a sentence needs to know of the hedge. */
export const sentenceHedge = computed(() =>
  isGlobal({ hedge: semantics.value.hedge, degrees: knownDegrees.value })
    ? 'globalization'
    : 'identity',
);
