import type { JSX } from 'preact';
import type { RuleOutput } from '../../../../wasm/src/internal.ts';
import { download, fileName, Menu } from '../../components/index.ts';
import { title } from '../../store/document.ts';
import { notify } from '../../store/notices.ts';
import { asError, type Client, connect } from '../../worker/client.ts';
import { FORMATS } from './offers.ts';

interface Props {
  /** Follows the document's title in the file's name. */
  readonly name: string;
  write(tasks: Client['tasks'], format: RuleOutput): Promise<string>;
}

/** Saves what a view shows. */
export function ReportMenu({ name, write }: Props): JSX.Element {
  const save = async (format: RuleOutput): Promise<void> => {
    const { ending, type } = FORMATS[format];
    const file = fileName(`${title.peek()} ${name}`, ending);
    try {
      download(file, await write(connect(new AbortController().signal).tasks, format), type);
    } catch (error) {
      notify({ tone: 'error', text: `${file} was not written: ${asError(error).message}` });
    }
  };
  const formats = ['text', 'csv', 'json', 'latex'] as const;
  return (
    <Menu
      label="Download"
      items={formats.map((format) => ({
        label: FORMATS[format].label,
        run: () => void save(format),
      }))}
    />
  );
}
