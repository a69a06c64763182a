import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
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

/** Bytes. A larger file is read only if Copy is pressed. */
const MOST_READ_AHEAD = 20e6;

/** WebKit copies only in the very moment of a click, so a file's text must be at hand by then. */
function useTextAhead(content: Props['content']): string | undefined {
  const [read, setRead] = useState<{ of: Blob; text: string }>();
  useEffect(() => {
    if (!(content instanceof Blob) || content.size > MOST_READ_AHEAD) return undefined;
    let isWanted = true;
    void content.text().then((text) => isWanted && setRead({ of: content, text }));
    return () => {
      isWanted = false;
    };
  }, [content]);
  if (typeof content === 'string') return content;
  return read?.of === content ? read?.text : undefined;
}

export function CopyButton({ label, primary, content }: Props): JSX.Element {
  const [last, setLast] = useState<{ content: string | Blob; copied: boolean }>();
  const ahead = useTextAhead(content);
  const isReady = Boolean(ahead) || (content instanceof Blob && content.size > MOST_READ_AHEAD);
  const onClick = async (): Promise<void> => {
    if (content === undefined) return;
    const text = ahead ?? (await (content as Blob).text());
    setLast({ content, copied: await copy(text) });
  };
  return (
    <>
      <span class="hint" role="status">
        {last && last.content === content && (last.copied ? 'Copied.' : 'Copying was refused.')}
      </span>
      <Button kind={primary ? 'primary' : 'plain'} disabled={!isReady} onClick={onClick}>
        {label}
      </Button>
    </>
  );
}
