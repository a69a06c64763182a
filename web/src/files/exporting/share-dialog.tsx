import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../../../wasm/src/degrees/wording.ts';
import type { Project } from '../../../../wasm/src/project/types.ts';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Message } from '../../components/message.tsx';
import { JobStatus } from '../../components/progress.tsx';
import { currentDocument } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { closeDialog } from '../dialogs.tsx';
import { CheckField, InputField } from '../fields.tsx';
import { browserNotes } from '../saving/notes.ts';
import { CopyButton } from './copy-button.tsx';
import { currentProject, saveProject } from './save-project.ts';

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

/** A base makes a link many times longer, and is found again unless it was searched for. */
function projectToShare(withScaling: boolean): Project {
  const { base, scaling, ...project } = currentProject();
  return {
    ...project,
    base: base?.lowerBound === undefined ? undefined : base,
    scaling: withScaling ? scaling : undefined,
  };
}

function frameFor(link: string): string {
  const source = link.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
  return `<iframe src="${source}" title="Gradus" width="100%" height="720" allow="clipboard-write"></iframe>`;
}

function LinkText({ label, text }: { label: string; text: string }): JSX.Element {
  const whole = text.length <= LONGEST_SHOWN;
  return (
    <label class="field whole-width">
      <span>{whole ? label : `${label} (only its start: use the button to copy it)`}</span>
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

function LengthWarning({ length }: { readonly length: number }): JSX.Element | null {
  if (length <= LONG) return null;
  return (
    <Message tone={length > LONGEST ? 'error' : 'warning'}>
      <span>
        {length > LONGEST
          ? `This link would have ${counted(length, 'character')}, more than browsers open.`
          : `This link has ${counted(length, 'character')}. Browsers open it, but mail and chat programs may cut it short.`}
      </span>
      <Button onClick={saveProject}>Export a project file</Button>
    </Message>
  );
}

export function ShareDialog(): JSX.Element {
  const [typed, setTyped] = useState(() => browserNotes.get('public-address') ?? '');
  const [withScaling, setWithScaling] = useState(true);
  const [asFrame, setAsFrame] = useState(false);
  const job = useJob(({ tasks }) => tasks.writeLink(projectToShare(withScaling)), [withScaling]);

  const hosted = isPrivate() ? webAddress(typed.trim()) : location.href;
  const link = job.value && `${(hosted ?? location.href).split('#')[0]}#${job.value}`;
  const usable = link && link.length <= LONGEST ? link : undefined;
  const framed = asFrame && hosted !== undefined;
  const text = usable && (framed ? frameFor(usable) : usable);

  return (
    <Dialog
      title="Share"
      onClose={closeDialog}
      actions={<CopyButton primary label={framed ? 'Copy the code' : 'Copy link'} content={text} />}
    >
      <p>
        The link itself holds this project as it is now, so nothing reaches a server. Whoever opens
        it works on a copy of their own.
      </p>
      <JobStatus job={job} describe={() => 'Writing the link…'} />
      {text && <LinkText label={framed ? 'Code for a course page' : 'Link'} text={text} />}
      {link && <LengthWarning length={link.length} />}
      {!hosted && (
        <Message tone="warning">
          This Gradus runs from your own computer, so a click on the link works only here. Others
          can paste the link into their own Gradus, or you can give a public address below.
        </Message>
      )}
      {isPrivate() && (
        <div class="whole-width">
          <InputField
            label="Address of a Gradus on the web (optional)"
            inputMode="url"
            placeholder="https://example.edu/gradus/"
            value={typed}
            invalid={typed.trim() !== '' && !hosted}
            onInput={(address) => {
              setTyped(address);
              browserNotes.set('public-address', address);
            }}
          />
        </div>
      )}
      {currentDocument.value.scaling && (
        <CheckField
          label="Include the values before scaling, and the columns left out"
          checked={withScaling}
          onChange={setWithScaling}
        />
      )}
      {hosted && (
        <CheckField label="Embed it in a course page" checked={asFrame} onChange={setAsFrame} />
      )}
    </Dialog>
  );
}
