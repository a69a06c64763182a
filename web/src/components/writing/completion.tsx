// biome-ignore-all lint/a11y/useFocusableInteractive: the focus stays in the field, which names the active option
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the field takes the keys
import type { JSX, RefObject } from 'preact';
import { useId, useState } from 'preact/hooks';
import { type Completion, completionsAt, counted } from '../../../../wasm/src/internal.ts';
import { writingTerms } from './terms.ts';

type Field = HTMLTextAreaElement | HTMLInputElement;

interface Offer {
  readonly options: readonly Completion[];
  /** The field's text, and the part of it before the caret. */
  readonly text: string;
  readonly before: string;
  readonly scrolled: number;
  /** Chosen with the arrow keys; -1 for none, so that Enter still starts a new line. */
  readonly active: number;
}

interface Completing {
  /** For the field. */
  readonly attributes: JSX.AriaAttributes &
    Pick<JSX.DOMAttributes<Field>, 'onKeyDown' | 'onBlur' | 'onClick'>;
  /** The field, in one box with the suggestions. */
  around(control: JSX.Element): JSX.Element;
  readonly isOffering: boolean;
  /** Call it when the user has typed. */
  offer(): void;
}

const CARET_KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'PageUp', 'PageDown', 'Enter'];

/** Offers names, degrees and conditions at the caret. `onChange` is called when one is taken. */
export function useCompletion(
  field: RefObject<Field>,
  text: string,
  isSet: boolean,
  onChange: () => void,
): Completing {
  const id = useId();
  const [made, setOffer] = useState<Offer>();
  const shown = made?.text === text && made.options.length > 0 ? made : undefined;
  const close = (): void => setOffer(undefined);

  const offer = (): void => {
    const { value = '', selectionStart = 0, scrollTop = 0 } = field.current ?? {};
    const before = value.slice(0, selectionStart ?? 0);
    const inWord = /^[\p{L}\p{N}]/u.test(value.slice(before.length));
    const options = inWord ? [] : completionsAt(before, writingTerms.peek(), isSet);
    setOffer({ options, text: value, before, scrolled: scrollTop, active: -1 });
  };
  const take = ({ text, replaces, goesOn }: Completion): void => {
    const end = shown?.before.length ?? 0;
    field.current?.setRangeText(goesOn ? `${text} ` : text, end - replaces, end, 'end');
    onChange();
    if (goesOn) offer();
    else close();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!shown || event.isComposing) return;
    const { options, active } = shown;
    const { key } = event;
    const taken =
      options[
        key === 'Tab' && !event.shiftKey ? Math.max(0, active) : key === 'Enter' ? active : -1
      ];
    if (taken) take(taken);
    else if (key === 'ArrowDown') setOffer({ ...shown, active: (active + 1) % options.length });
    else if (key === 'ArrowUp' && active >= 0) setOffer({ ...shown, active: active - 1 });
    else if (key === 'Escape') close();
    else {
      if (key === 'ArrowUp' || CARET_KEYS.includes(key)) close();
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };

  const around = (control: JSX.Element): JSX.Element => (
    <div class="rule-field completing">
      {control}
      {shown && (
        <div class="completion" style={{ top: -shown.scrolled }}>
          {/* An unseen copy of the text puts the list under the caret's line. */}
          <div class="completion-lead" aria-hidden="true">
            {field.current?.tagName === 'INPUT' ? '' : shown.before}.
          </div>
          <div
            id={id}
            role="listbox"
            aria-label="Suggestions"
            onMouseDown={(event) => event.preventDefault()}
          >
            {shown.options.map((option, at) => (
              <div
                key={option.text}
                id={`${id}-${at}`}
                role="option"
                aria-selected={at === shown.active}
                onClick={() => take(option)}
              >
                {option.text}
              </div>
            ))}
          </div>
        </div>
      )}
      <span class="visually-hidden" aria-live="polite">
        {shown &&
          `${counted(shown.options.length, 'suggestion')}. Tab takes ${shown.options[0]?.text}.`}
      </span>
    </div>
  );
  const attributes = {
    'aria-autocomplete': 'list',
    'aria-controls': shown && id,
    'aria-activedescendant': shown && shown.active >= 0 ? `${id}-${shown.active}` : undefined,
    onKeyDown,
    onBlur: close,
    onClick: close,
  } as const;
  return { attributes, around, isOffering: shown !== undefined, offer };
}
