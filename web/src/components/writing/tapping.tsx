import './writing.css';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { look } from '../../store/look.ts';
import { isFlag } from '../../store/shapes.ts';
import { Button } from '../button.tsx';
import { Fold } from '../fold.tsx';
import { Builder, building, CLOSED } from './builder.tsx';
import { writingTerms } from './terms.ts';

interface Props {
  readonly label: string;
  readonly makes: 'rules' | 'rule' | 'set';
  /** The editor's whole text. */
  readonly value: string;
  /** Stands beside the button that opens the builder. */
  readonly children: ComponentChildren;
  onInput(text: string): void;
}

/** A longer text is not edited by tapping. */
const MOST_LINES = 60;
const removing = look('writing:removing', isFlag, false);

/** Without a keyboard, this is how a wrong rule goes. */
function Removal({ value, onInput }: Pick<Props, 'value' | 'onInput'>): JSX.Element | null {
  const lines = value.split('\n', MOST_LINES + 1);
  if (lines.length > MOST_LINES || value.trim() === '') return null;
  return (
    <Fold summary="Remove a line" open={removing}>
      {lines.map(
        (line, index) =>
          line.trim() && (
            <div key={index} class="removal">
              <span>{line}</span>
              <Button
                kind="quiet"
                aria-label={`Remove line ${index + 1}`}
                onClick={() => onInput(lines.filter((_, at) => at !== index).join('\n'))}
              >
                Remove
              </Button>
            </div>
          ),
      )}
    </Fold>
  );
}

/** The rule editor's way in for those who would rather not type. It is one link until it is used. */
export function Tapping({ label, makes, value, children, onInput }: Props): JSX.Element {
  const id = useId();
  const open = building.value.editor === label;
  const onMade = (text: string): void => {
    if (makes !== 'rules') building.set(CLOSED);
    const before = makes !== 'rules' || value === '' ? '' : value.replace(/\n?$/, '\n');
    onInput(before + text);
    if (makes !== 'rules') document.getElementById(`${id}-toggle`)?.focus({ preventScroll: true });
  };
  return (
    <>
      <div class="writing-help">
        {children}
        {writingTerms.value.attributes.length > 0 && (
          <Button
            id={`${id}-toggle`}
            kind="link"
            class="no-print"
            aria-expanded={open}
            aria-controls={open ? id : undefined}
            onClick={() => building.set(open ? CLOSED : { ...CLOSED, editor: label })}
          >
            {open ? 'Hide the buttons' : `Tap a ${makes === 'set' ? 'set' : 'rule'} together`}
          </Button>
        )}
      </div>
      {open && <Builder id={id} makes={makes} onMade={onMade} />}
      {open && makes === 'rules' && <Removal value={value} onInput={onInput} />}
    </>
  );
}
