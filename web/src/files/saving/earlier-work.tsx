import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Button } from '../../components/button.tsx';
import { download, fileName } from '../../components/download.ts';
import { ErrorMessage, Message } from '../../components/message.tsx';
import { nameOf } from '../../store/replacing.ts';
import { asError } from '../../worker/client.ts';
import { useJob } from '../../worker/use-job.ts';
import { useLatest } from '../../worker/use-latest.ts';
import { closeDialog } from '../dialogs.tsx';
import { PROJECT_ENDING } from '../exporting/save-project.ts';
import { saveNow, shownId } from './autosave.ts';
import { claimedElsewhere } from './claims.ts';
import { forgetLastWords, shelveLastWords } from './last-words.ts';
import { reopen } from './restore.ts';
import {
  areTwins,
  discard,
  type Entry,
  shelve,
  shelved,
  textOf,
  unstored,
  type Work,
} from './shelf.ts';

/** Rows at first, which leave the examples in sight, and with each press for more. */
const [AT_FIRST, AT_ONCE] = [4, 30];

async function listWork(): Promise<{ entry: Entry; elsewhere: boolean; fleeting: boolean }[]> {
  await saveNow();
  await shelveLastWords();
  const entries = (await shelved()).filter(({ state }) => state !== 'example');
  const claimed = await claimedElsewhere();
  // Of twins one is listed: this tab's, or else one that a tab shows.
  const rank = ({ id }: Entry): number => (id === shownId.peek() ? 2 : claimed?.has(id) ? 1 : 0);
  const ranked = entries.toSorted((a, b) => rank(b) - rank(a));
  return entries
    .filter((entry) => ranked.find((other) => areTwins(other, entry)) === entry)
    .map((entry) => ({
      entry,
      elsewhere: claimed?.has(entry.id) ?? false,
      fleeting: unstored().includes(entry),
    }));
}

const timeOf = ({ savedAt }: Entry): string =>
  new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** The work saved in this browser, to reopen, export or delete. */
export function EarlierWork(): JSX.Element {
  const job = useJob(listWork, []);
  const works = useLatest(job);
  const [count, setCount] = useState(AT_FIRST);
  const [error, setError] = useState<Error>();
  const [deleted, setDeleted] = useState<Work>();
  const heading = useRef<HTMLHeadingElement>(null);

  const attempt = (action: () => Promise<void>) => (): void => {
    setError(undefined);
    void action()
      .catch((thrown) => setError(asError(thrown)))
      .finally(job.restart);
  };
  const remove = async (entry: Entry): Promise<void> => {
    const text = await textOf(entry.id).catch(() => undefined);
    const ids = (await shelved()).filter((other) => areTwins(other, entry)).map(({ id }) => id);
    await discard(ids);
    forgetLastWords(ids);
    setDeleted(text === undefined ? undefined : { entry, text });
    heading.current?.focus();
  };
  const bringBack = async (work: Work): Promise<void> => {
    setDeleted(undefined);
    heading.current?.focus();
    await shelve(work, []);
  };
  const exportWork = async ({ id, title }: Entry): Promise<void> =>
    download(fileName(title, PROJECT_ENDING), await textOf(id), 'application/json');

  return (
    <section class="stack close" aria-label="Earlier work" aria-busy={job.status === 'running'}>
      <h3 ref={heading} tabIndex={-1}>
        Earlier work
      </h3>
      {error && <ErrorMessage error={error} />}
      {deleted && (
        <Message>
          <span>{nameOf(deleted.entry)} was deleted.</span>
          <Button onClick={attempt(() => bringBack(deleted))}>Bring it back</Button>
        </Message>
      )}
      {works?.length === 0 && (
        <p class="hint">None yet. What you open or change is saved in this browser as you work.</p>
      )}
      <ul class="bare works">
        {works?.slice(0, count).map(({ entry, elsewhere, fleeting }) => {
          const here = entry.id === shownId.value;
          const facts = [
            entry.summary,
            entry.from,
            `${entry.state === 'edited' ? 'edited' : 'opened'} ${timeOf(entry)}`,
            here && 'open here',
            elsewhere && 'open in another tab',
            fleeting && 'not saved',
          ];
          return (
            <li key={entry.id}>
              <Button
                kind="link"
                onClick={here ? closeDialog : attempt(() => reopen(entry).then(closeDialog))}
              >
                {entry.title || 'Untitled'}
              </Button>
              <Button
                kind="quiet"
                aria-label={`Export ${nameOf(entry)}`}
                onClick={attempt(() => exportWork(entry))}
              >
                Export
              </Button>
              <Button
                kind="quiet"
                aria-label={`Delete ${nameOf(entry)}`}
                disabled={here || elsewhere}
                onClick={attempt(() => remove(entry))}
              >
                Delete
              </Button>
              {entry.glimpse && <p class="hint">{String(entry.glimpse)}</p>}
              <p class="hint">{facts.filter(Boolean).join(' · ')}</p>
            </li>
          );
        })}
      </ul>
      {works && works.length > count && (
        <Button onClick={() => setCount(count + AT_ONCE)}>Show older work</Button>
      )}
    </section>
  );
}
