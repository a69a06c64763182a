import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { GLOSSARY } from './glossary.ts';
import { usePopup } from './popup.ts';

type Props = { readonly children?: ComponentChildren } & (
  | { readonly name: keyof typeof GLOSSARY; readonly explanation?: undefined }
  | { readonly name?: string; readonly explanation: string }
);

/** A word that explains itself in one sentence when pointed at, tapped or pressed. */
export function Term({ name, explanation, children }: Props): JSX.Element {
  const [shown, setShown] = useState<'pointed' | 'pressed'>();
  const owner = useRef<HTMLSpanElement>(null);
  const popup = usePopup<HTMLSpanElement>(
    shown !== undefined,
    () => owner.current?.getBoundingClientRect(),
    owner,
    () => setShown(undefined),
  );
  return (
    <span
      ref={owner}
      onPointerEnter={(event) => event.pointerType === 'mouse' && setShown(shown ?? 'pointed')}
      onPointerLeave={() => shown === 'pointed' && setShown(undefined)}
    >
      <button
        type="button"
        class="term"
        aria-expanded={shown !== undefined}
        onClick={() => setShown(shown === 'pressed' ? undefined : 'pressed')}
      >
        {children ?? name}
      </button>
      <span aria-live="polite">
        {shown && (
          <span ref={popup} class="popup explanation">
            {explanation ?? GLOSSARY[name]}
          </span>
        )}
      </span>
    </span>
  );
}
