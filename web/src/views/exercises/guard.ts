import { offerDropsTo } from '../../files/opening/ways-in.tsx';
import { lockDocuments } from '../../store/document.ts';
import { EXERCISES, showView } from '../../store/navigation.ts';
import { notify } from '../../store/notices.ts';
import { hideBaseWhen } from '../../store/result.ts';
import { takeHandIns } from './pile.ts';
import { hidesBase, isExercise } from './state.ts';

/** Call it before any document opens, so that an exercise's base is not shown even for a moment. */
export function guardExercises(): void {
  offerDropsTo(takeHandIns);
  hideBaseWhen(hidesBase);
  lockDocuments({
    holds: isExercise,
    refuse: () =>
      notify({
        text: 'Nothing was changed: the table and its logic are fixed until you end the exercise.',
        action: { label: 'Show the exercise', run: () => showView(EXERCISES) },
      }),
  });
}
