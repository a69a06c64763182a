import { computed } from '@preact/signals';
import { input } from '../store/document.ts';
import { chosenWording, type Wording } from './rule.tsx';

/** Until the user chooses, a table's rules are in words, and a theory's as it was typed. */
export const baseWording = computed<Wording>(
  () => chosenWording.value ?? (input.value === 'table' ? 'words' : 'notation'),
);
