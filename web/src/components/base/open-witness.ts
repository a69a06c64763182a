import { useMemo, useRef } from 'preact/hooks';
import { opening } from '../../store/document.ts';
import { listed, openRule } from '../../store/listing.ts';
import { shownWords } from '../../store/own-words.ts';
import { baseHidden, result } from '../../store/result.ts';
import { type WitnessRow, witnessRow } from '../evidence/witness-row.ts';
import { useNoticeable } from '../progress.tsx';
import { useShading } from '../shading.ts';

/** The open rule's witness. For the instant that an edit takes it is the last one, so as not to blink. */
export function useOpenWitness(): WitnessRow | undefined {
  const [base, index, words] = [listed.value?.base, openRule.value, shownWords.value];
  const shading = useShading();
  const row = useMemo(
    () => (base && index !== undefined ? witnessRow(base, index, shading, words) : undefined),
    [base, index, words],
  );
  const computing = !base && !baseHidden.value && result.value.status === 'computing';
  const slow = useNoticeable(computing);
  const last = useRef<{ row?: WitnessRow; of: object }>();
  if (!computing || slow || last.current?.of !== opening.value) {
    last.current = { row, of: opening.value };
  }
  return row ?? (last.current.row && { ...last.current.row, stale: true });
}
