import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../components/button.tsx';
import { Dialog } from '../../components/dialog.tsx';
import { closeDialog } from '../dialogs.tsx';
import { EarlierWork } from '../saving/earlier-work.tsx';
import { Examples, NewStarts } from './fresh-starts.tsx';
import { openText } from './open-file.tsx';
import { pickFile } from './ways-in.tsx';

export function OpenDialog(): JSX.Element {
  const [text, setText] = useState('');
  // A whole paste is opened at once: a large one would take the field seconds to lay out.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData?.getData('text/plain');
    if (text || !pasted?.trim()) return;
    event.preventDefault();
    openText(pasted);
  };
  return (
    <Dialog wide title="Open" onClose={closeDialog}>
      <div class="file-choice" data-takes-paste>
        <Button kind="primary" autofocus onClick={pickFile}>
          Choose a file…
        </Button>
        <p class="hint">
          Or drop a table, rules, a logic or a project on the page. It stays on this device.
        </p>
      </div>
      <label class="field whole-width">
        <span>Or paste cells, rules or a share link</span>
        <textarea
          rows={1}
          spellcheck={false}
          value={text}
          onPaste={onPaste}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      {text.trim() && <Button onClick={() => openText(text)}>Open this text</Button>}
      <NewStarts />
      <EarlierWork />
      <Examples />
    </Dialog>
  );
}
