import type { JSX } from 'preact';
import { Dialog } from '../../components/dialog.tsx';
import { Scroller } from '../../components/scroller.tsx';
import { closeDialog } from '../dialogs.tsx';
import { LICENCES } from './names.ts';

export function LicencesDialog(): JSX.Element {
  return (
    <Dialog title="Licences" wide onClose={closeDialog}>
      <p>This page contains the following work of others.</p>
      <div class="file-text licences">
        <Scroller label="Licence notices">
          <pre>{document.getElementById(LICENCES)?.textContent}</pre>
        </Scroller>
      </div>
    </Dialog>
  );
}
