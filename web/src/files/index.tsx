import './files.css';
import type { JSX } from 'preact';
import { Button } from '../components/button.tsx';
import { Menu } from '../components/menu.tsx';
import { scaling } from '../store/document.ts';
import { Dialogs, showDialog } from './dialogs.tsx';
import { ExportDialog } from './exporting/export-dialog.tsx';
import { ShareDialog } from './exporting/share-dialog.tsx';
import { workOffline } from './hosting/offline.ts';
import { followLinks, takeLinkFromAddress } from './opening/links.ts';
import { OpenDialog } from './opening/open-dialog.tsx';
import { lastImport, openLink, reviewImport } from './opening/open-file.tsx';
import { DropCover, FilePicker, listenForFiles } from './opening/ways-in.tsx';
import { saveAsOneWorks } from './saving/autosave.ts';
import { restore } from './saving/restore.ts';
import { offerRounding, RoundDialog, ScaleDialog } from './scaling/table-dialogs.tsx';

export { openText as importText } from './opening/open-file.tsx';

/** Milliseconds for which the first render waits for a link or for saved work. */
const PATIENCE = 1500;

/** Stands with the table that it works on. */
export function DataMenu(): JSX.Element {
  const items = [
    {
      label: scaling.value ? 'Edit the scaling…' : 'Scale columns…',
      hint: 'Turn numbers and words into degrees',
      run: () => showDialog(<ScaleDialog />),
    },
    {
      label: 'Round…',
      hint: 'Put the table on fewer degrees',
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

export function DialogButton(props: {
  readonly label: string;
  dialog(): JSX.Element;
}): JSX.Element {
  return (
    <Button
      kind="quiet"
      class="edits"
      aria-haspopup="dialog"
      onClick={() => showDialog(<props.dialog />)}
    >
      {props.label}
    </Button>
  );
}

/** The header's Open, Export and Share. */
export function FileControls(): JSX.Element {
  return (
    <>
      <DialogButton label="Open" dialog={OpenDialog} />
      <DialogButton label="Export" dialog={ExportDialog} />
      <DialogButton label="Share" dialog={ShareDialog} />
      <FilePicker />
      <DropCover />
      <Dialogs />
    </>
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
