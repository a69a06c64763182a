import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { Dialog } from '../components/dialog.tsx';
import { GLOSSARY } from '../components/glossary.ts';
import { closeDialog, showDialog } from '../files/dialogs.tsx';
import { LicencesDialog } from '../files/hosting/licences-dialog.tsx';
import { downloadPage } from '../files/hosting/page-copy.ts';
import { present } from './presenting.tsx';
import { showStep } from './tour.tsx';

const afterClosing = (run: () => void) => (): void => {
  closeDialog();
  // The dialog first gives the focus back.
  setTimeout(run);
};

/** The one place for help. */
export function HelpDialog(): JSX.Element {
  return (
    <Dialog title="Help" onClose={closeDialog}>
      <p>
        Each row of a table is an object, each column an attribute, and each cell says how far the
        object has it. Gradus finds a <em>base</em>: rules that hold in the table, and from which
        all others follow. Choose a rule to see its <em>witness</em>, an imagined row that obeys
        every rule but that one. Press a cell to change it, or drop a file of your own on the page.
      </p>
      <div class="row">
        <Button kind="primary" onClick={afterClosing(() => showStep(0))}>
          Take the tour
        </Button>
        <Button onClick={afterClosing(() => present(true))}>Present (P)</Button>
        <Button title="One file that works offline, from any disk" onClick={downloadPage}>
          Download Gradus
        </Button>
        <Button aria-haspopup="dialog" onClick={() => showDialog(<LicencesDialog />)}>
          Licences
        </Button>
      </div>
      <details class="fold">
        <summary>The words, each in a sentence</summary>
        <ul>
          {Object.values(GLOSSARY).map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      </details>
      <p class="hint">
        The manual is the folder <code>docs</code> of Gradus’s source and of its npm package.
        Everything is computed on this device, and nothing is sent anywhere.
      </p>
      <p class="hint">
        To cite the method: V. Vychodil,{' '}
        <cite>Computing sets of graded attribute implications with witnessed non-redundancy</cite>,
        Information Sciences 351 (2016).
      </p>
    </Dialog>
  );
}
