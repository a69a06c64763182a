// What both a listed and an opened rule are made of.
import { Fragment, type JSX } from 'preact';
import {
  type ColumnCondition,
  columnPhrases,
  type Explanations,
} from '../../../../wasm/src/internal.ts';

export function Conditions(props: {
  readonly conditions: readonly ColumnCondition[];
  readonly result: Explanations;
  readonly strong?: boolean;
  /** Punctuation, which must not be parted from the last condition. */
  readonly end?: string;
}): JSX.Element {
  const phrases = columnPhrases(props.conditions, props.result);
  const Word = props.strong ? 'b' : 'span';
  return (
    <>
      {phrases.map((phrase, at) => (
        <Fragment key={at}>
          {at > 0 && (at === phrases.length - 1 ? <span class="link-word"> and </span> : ' ')}
          <span class="member">
            {phrase.map(({ kind, text }, place) =>
              kind === 'link' ? (
                <span key={place} class="link-word">
                  {text}
                </span>
              ) : (
                <Word key={place}>{text}</Word>
              ),
            )}
            {at === phrases.length - 1 ? props.end : at < phrases.length - 2 && ','}
          </span>
        </Fragment>
      ))}
    </>
  );
}

/** The share that has the outcome, and a tick at the share that it is compared with. */
export function ShareBar({
  share,
  tick,
}: {
  readonly share: number;
  readonly tick: number;
}): JSX.Element {
  return <span class="share-bar" aria-hidden="true" style={{ '--share': share, '--tick': tick }} />;
}
