import './files.css';
import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { Menu } from '../components/menu.tsx';
import { currentDocument, input, locked } from '../store/document.ts';
import { Dialogs, showDialog } from './dialogs.tsx';
import { ExportDialog } from './exporting/export-dialog.tsx';
import { ShareDialog } from './exporting/share-dialog.tsx';
import { LicencesDialog } from './hosting/licences-dialog.tsx';
import { workOffline } from './hosting/offline.ts';
import { downloadPage } from './hosting/page-copy.ts';
import { followLinks, takeLinkFromAddress } from './opening/links.ts';
import { OpenDialog } from './opening/open-dialog.tsx';
import { lastImport, openLink, reviewImport } from './opening/open-file.tsx';
import { DropCover, FilePicker, listenForFiles } from './opening/ways-in.tsx';
import { saveAsOneWorks } from './saving/autosave.ts';
import { restore } from './saving/restore.ts';
import { SavingStatus } from './saving/status.tsx';
import { offerRounding, RoundDialog, ScaleDialog } from './scaling/table-dialogs.tsx';

export { openText as importText } from './opening/open-file.tsx';

/** Milliseconds for which the first render waits for a link or for saved work. */
const PATIENCE = 1500;

function DataMenu(): JSX.Element {
  const disabled = input.value !== 'table' || locked.value;
  const items = [
    {
      label: currentDocument.value.scaling ? 'Edit the scaling…' : 'Scale columns…',
      hint: 'Turn numbers and words into degrees',
      disabled,
      run: () => showDialog(<ScaleDialog />),
    },
    {
      label: 'Round…',
      hint: 'Put the table on fewer degrees',
      disabled,
      run: () => showDialog(<RoundDialog />),
    },
    {
      label: 'Import preview…',
      hint: 'See and correct how the file was read',
      disabled: !lastImport.value,
      run: reviewImport,
    },
  ];
  return <Menu label="Data" items={items} />;
}

function DialogButton(props: { readonly label: string; dialog(): JSX.Element }): JSX.Element {
  return (
    <Button kind="quiet" aria-haspopup="dialog" onClick={() => showDialog(<props.dialog />)}>
      {props.label}
    </Button>
  );
}

/** The header's Open, Data, Export and Share. */
export function FileControls(): JSX.Element {
  return (
    <>
      <DialogButton label="Open" dialog={OpenDialog} />
      <DataMenu />
      <DialogButton label="Export" dialog={ExportDialog} />
      <DialogButton label="Share" dialog={ShareDialog} />
      <FilePicker />
      <DropCover />
      <Dialogs />
    </>
  );
}

/** Follows the credit in the page's footer. */
export function Footer(): JSX.Element {
  return (
    <p class="footer-links no-print">
      <SavingStatus />
      <Button kind="link" title="One file that works offline, from any disk" onClick={downloadPage}>
        Download Gradus
      </Button>
      <Button kind="link" aria-haspopup="dialog" onClick={() => showDialog(<LicencesDialog />)}>
        Licences
      </Button>
    </p>
  );
}

/**
 * Runs before the first render, which waits for it. If it opens no document, the first example is
 * opened.
 */
export async function startUp(): Promise<void> {
  listenForFiles();
  followLinks(openLink);
  saveAsOneWorks();
  offerRounding();
  workOffline();
  const link = takeLinkFromAddress();
  const opened = async (): Promise<void> => {
    if (!link || !(await openLink(link))) await restore();
  };
  await Promise.race([opened(), new Promise((giveUp) => setTimeout(giveUp, PATIENCE))]);
}
