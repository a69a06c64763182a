// What every link that Gradus hands out has in common: its address, and its length.

import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { counted } from '../../../../wasm/src/internal.ts';
import { InputField } from '../../components/fields.tsx';
import { Message } from '../../components/message.tsx';
import { browserNotes } from '../notes.ts';

/** Characters: past these a link may be cut on its way, is slow to show, and may not open. */
const LONG = 2000;
const LONGEST_SHOWN = 20_000;
const LONGEST = 1_000_000;

const isPrivate = (): boolean =>
  !location.protocol.startsWith('http') ||
  /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

function webAddress(typed: string): string | undefined {
  try {
    const url = new URL(/^\w+:\/\//.test(typed) ? typed : `https://${typed}`);
    return /^https?:$/.test(url.protocol) && !/\s/.test(typed) ? url.href : undefined;
  } catch {
    return undefined;
  }
}

const typedAddress = signal(browserNotes.get('public-address') ?? '');

/** Where others reach a Gradus: this one if it is hosted, or else the one that the user named. */
export const publicAddress = (): string | undefined =>
  isPrivate() ? webAddress(typedAddress.value.trim()) : location.href;

export const linkTo = (fragment: string): string =>
  `${(publicAddress() ?? location.href).split('#')[0]}#${fragment}`;

/** The link, unless it is too long for a browser to open. */
export const usable = (link: string | undefined): string | undefined =>
  link && link.length <= LONGEST ? link : undefined;

/** Asks for a public address when Gradus runs from the user's own computer. */
export function AddressField(): JSX.Element | null {
  if (!isPrivate()) return null;
  const hosted = publicAddress() !== undefined;
  return (
    <>
      {!hosted && (
        <Message tone="warning">
          This Gradus runs from your own computer, so a click on the link works only here. Others
          can paste the link into their own Gradus, or you can give a public address below.
        </Message>
      )}
      <div class="whole-width">
        <InputField
          label="Address of a Gradus on the web (optional)"
          inputMode="url"
          placeholder="https://example.edu/gradus/"
          value={typedAddress.value}
          invalid={typedAddress.value.trim() !== '' && !hosted}
          onInput={(address) => {
            typedAddress.value = address;
            browserNotes.set('public-address', address);
          }}
        />
      </div>
    </>
  );
}

export function LinkText({ label, text }: { label: string; text: string }): JSX.Element {
  const whole = text.length <= LONGEST_SHOWN;
  return (
    <label class="field whole-width">
      <span>
        {whole ? label : `${label} (only its start is shown; the button copies all of it)`}
      </span>
      <textarea
        class="link-text"
        readOnly
        rows={3}
        value={whole ? text : `${text.slice(0, 200)}…`}
        onFocus={(event) => event.currentTarget.select()}
      />
    </label>
  );
}

/** `children` offer a file instead. */
export function LengthWarning(props: {
  readonly length: number;
  readonly children: ComponentChildren;
}): JSX.Element | null {
  const { length, children } = props;
  if (length <= LONG) return null;
  return (
    <Message tone={length > LONGEST ? 'error' : 'warning'}>
      <span>
        {length > LONGEST
          ? `This link would have ${counted(length, 'character')}, more than browsers open.`
          : `This link has ${counted(length, 'character')}. Browsers open it, but mail and chat programs may cut it short.`}
      </span>
      {children}
    </Message>
  );
}
