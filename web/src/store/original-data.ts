import { computed } from '@preact/signals';
import { currentDocument, semantics, table } from './document.ts';
import { EXPLAIN, showView } from './navigation.ts';
import { setViewFields } from './view-state.ts';

export const documentScaling = computed(() => currentDocument.value.scaling);

/** The data as it was before scaling, or else the table itself. */
export const originalData = computed(() => documentScaling.value?.source ?? table.value);

/** Only a logic of one's own matters to ordinary data: it gives the degrees their names. */
export const namingLogic = computed(() => {
  const { logic } = semantics.value;
  return typeof logic === 'object' && !documentScaling.value ? logic : undefined;
});

/** Opens the view for rules with exceptions, on a column of `originalData` if one is given. */
export function showExplain(column?: string): void {
  if (column !== undefined) setViewFields(EXPLAIN, { column, relation: undefined, value: '' });
  showView(EXPLAIN);
}
