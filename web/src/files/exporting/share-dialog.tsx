import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Project } from '../../../../wasm/src/internal.ts';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { Checkbox } from '../../components/fields.tsx';
import { JobStatus } from '../../components/progress.tsx';
import { currentDocument } from '../../store/document.ts';
import { useJob } from '../../worker/use-job.ts';
import { closeDialog } from '../dialogs.tsx';
import { CopyButton } from './copy-button.tsx';
import { AddressField, LengthWarning, LinkText, linkTo, publicAddress, usable } from './link.tsx';
import { currentProject, saveProject } from './save-project.ts';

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

export function ShareDialog(): JSX.Element {
  const [withScaling, setWithScaling] = useState(true);
  const [asFrame, setAsFrame] = useState(false);
  const job = useJob(({ tasks }) => tasks.writeLink(projectToShare(withScaling)), [withScaling]);

  const hosted = publicAddress();
  const link = job.value && linkTo(job.value);
  const framed = asFrame && hosted !== undefined;
  const text = link && usable(link) && (framed ? frameFor(link) : link);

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
      {link && (
        <LengthWarning length={link.length}>
          <Button onClick={saveProject}>Export a project file</Button>
        </LengthWarning>
      )}
      <AddressField />
      {currentDocument.value.scaling && (
        <Checkbox checked={withScaling} onChange={setWithScaling}>
          Include the values before scaling, and the columns left out
        </Checkbox>
      )}
      {hosted && (
        <Checkbox checked={asFrame} onChange={setAsFrame}>
          Embed it in a course page
        </Checkbox>
      )}
    </Dialog>
  );
}
