import type { JSX } from 'preact';
import { Scroller } from '../../components/scroller.tsx';
import type { Excerpt } from './tasks.ts';

/** Lines of a file as they stand, with the faulty one marked. */
export function FileExcerpt(props: { lines: Excerpt['lines']; faulty?: number }): JSX.Element {
  const { lines, faulty } = props;
  return (
    <div class="file-text">
      <Scroller label="Lines of the file">
        <ol>
          {lines.map(([line, text], index) => (
            <li
              key={line}
              value={line}
              class={line > (lines[index - 1]?.[0] ?? 0) + 1 ? 'after-gap' : undefined}
            >
              {line === faulty ? <mark>{text}</mark> : text}
            </li>
          ))}
        </ol>
      </Scroller>
    </div>
  );
}
