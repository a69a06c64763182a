import { computed } from '@preact/signals';
import { scaling, semantics, table } from './document.ts';

/** The data as it was before scaling, or else the table itself. */
export const originalData = computed(() => scaling.value?.source ?? table.value);

/** Only a logic of one's own matters to ordinary data: it gives the degrees their names. */
export const namingLogic = computed(() => {
  const { logic } = semantics.value;
  return typeof logic === 'object' && !scaling.value ? logic : undefined;
});
