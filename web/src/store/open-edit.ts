// A cell's text joins the document only when its edit ends. So whatever saves or replaces the
// document ends that edit first.

let finish: (() => void) | undefined;

/** Gives the function to call when the edit has ended by itself. */
export function holdOpenEdit(end: () => void): () => void {
  finish = end;
  return () => {
    if (finish === end) finish = undefined;
  };
}

export function finishOpenEdit(): void {
  const end = finish;
  finish = undefined;
  end?.();
}
