import type { JSX } from 'preact';
import { Dialog } from '../../components/dialog.tsx';
import { closeDialog } from '../dialogs.tsx';
import { LICENCES } from './names.ts';

/** Notices are set apart by a line of dashes, and each opens with what it is about. */
function notices(): string[][] {
  const text = document.getElementById(LICENCES)?.textContent ?? '';
  return text.split(/^-{72}$/m).map((notice) => notice.trim().split(/\n{2,}/));
}

export function LicencesDialog(): JSX.Element {
  return (
    <Dialog title="Licences" onClose={closeDialog}>
      <p>This page contains the following work of others.</p>
      {notices().map(([subject, ...paragraphs]) => (
        <details key={subject} class="fold">
          <summary>{subject}</summary>
          <div class="stack close hint">
            {paragraphs.map((paragraph, index) => (
              <p key={index}>{paragraph}</p>
            ))}
          </div>
        </details>
      ))}
    </Dialog>
  );
}
