// A view's state comes back from files and links, so each field is checked when it is read.

import { useMemo } from 'preact/hooks';
import { replaceFields } from './offer-back.ts';
import { checked, fieldsOf, type Shape } from './shapes.ts';
import { setViewFields, useViewState, viewFields } from './view-state.ts';

/** A stored format: its id and fields may be added to, but never renamed or given another sense. */
export interface Saved<State> extends Shape<State> {
  readonly id: string;
}

export type Update<State> = (change: Partial<State>) => void;

/** Only what the user has changed is stored. */
export function useSaved<State extends object>(saved: Saved<State>): [State, Update<State>] {
  const [found, update] = useViewState<object>(saved.id, fieldsOf);
  return [useMemo(() => checked(saved, found), [found]), update];
}

/** For use outside the view, like `save`. */
export function recall<State extends object>(saved: Saved<State>): State {
  return checked(saved, viewFields(saved.id));
}

export function save<State>({ id }: Saved<State>, change: Partial<State>): void {
  setViewFields(id, change);
}

/** Like `save`, but offers back what it replaces. `what` starts that sentence: "Your rules were". */
export function replace<State>({ id }: Saved<State>, change: Partial<State>, what: string): void {
  replaceFields(id, change, what);
}
