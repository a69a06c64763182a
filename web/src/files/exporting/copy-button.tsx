import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../components/button.tsx';

/** Plain HTTP, and a frame without the permission, have only the older way to the clipboard. */
async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    addEventListener('copy', supply);
    const copied = document.execCommand('copy');
    removeEventListener('copy', supply);
    return copied;
  }
}

interface Props {
  readonly label: string;
  readonly primary?: boolean;
  /** Without it the button is disabled. */
  readonly content: string | Blob | undefined;
}

export function CopyButton({ label, primary, content }: Props): JSX.Element {
  const [last, setLast] = useState<{ content: string | Blob; copied: boolean }>();
  const onClick = async (): Promise<void> => {
    if (content === undefined) return;
    const text = typeof content === 'string' ? content : await content.text();
    setLast({ content, copied: await copy(text) });
  };
  return (
    <>
      <span class="hint" role="status">
        {last && last.content === content && (last.copied ? 'Copied.' : 'Copying was refused.')}
      </span>
      <Button kind={primary ? 'primary' : 'plain'} disabled={!content} onClick={onClick}>
        {label}
      </Button>
    </>
  );
}
