import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { counted } from '../../../../wasm/src/internal.ts';
import { StepButton } from '../../components/controls.tsx';
import { clickerMove } from '../../components/keys.ts';
import type { Frame, Trace } from './route.ts';

/** Milliseconds for which a frame stays while playing. */
const FRAME_TIME = 1800;

interface Props {
  readonly trace: Trace;
  readonly frame: Frame;
  readonly position: number;
  readonly last: number;
  onSeek(position: number): void;
}

export function Player({ trace, frame, position, last, onSeek }: Props): JSX.Element {
  // Any other move leaves the position at which play was going on, and so pauses it.
  const [playingAt, setPlayingAt] = useState<number>();
  const playing = playingAt === position && position < last;
  const playFrom = (next: number): void => {
    setPlayingAt(next);
    onSeek(next);
  };
  const seek = (next: number): void => {
    setPlayingAt(undefined);
    onSeek(next);
  };
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => playFrom(position + 1), FRAME_TIME);
    return () => clearTimeout(timer);
  }, [playing, position]);
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const move = clickerMove(event);
      if (!move) return;
      event.preventDefault();
      seek(Math.max(0, Math.min(last, position + move)));
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });

  const [grown, dropped] = [trace.grown.length, trace.removals.length];
  const stages = [
    { stage: 'saturate', title: 'Saturate', from: 0, count: grown, noun: 'rule' },
    { stage: 'drop', title: 'Drop', from: grown, count: dropped, noun: 'rule' },
    {
      stage: 'reduce',
      title: 'Reduce',
      from: grown + dropped,
      count: last - grown - dropped,
      noun: 'step',
    },
  ];
  return (
    <div class="steps-player no-print">
      <ol class="bare steps-stages" aria-label="Stages">
        {stages.map(({ stage, title, from, count, noun }) => (
          <li key={stage}>
            <button
              type="button"
              aria-current={frame.stage === stage ? 'step' : undefined}
              disabled={count === 0}
              onClick={() => seek(from + 1)}
            >
              <b>{title}</b> <span>{count === 0 ? 'not needed' : counted(count, noun)}</span>
            </button>
          </li>
        ))}
      </ol>
      <div class="row">
        <StepButton possible={position > 0} onClick={() => seek(0)}>
          Start
        </StepButton>
        <StepButton possible={position > 0} onClick={() => seek(position - 1)}>
          Back
        </StepButton>
        <StepButton kind="primary" possible={position < last} onClick={() => seek(position + 1)}>
          Forward
        </StepButton>
        <StepButton possible={position < last} onClick={() => seek(last)}>
          End
        </StepButton>
        <StepButton
          possible={last > 0}
          onClick={() => (playing ? seek(position) : playFrom(position < last ? position + 1 : 0))}
        >
          {playing ? 'Pause' : 'Play'}
        </StepButton>
        <input
          type="range"
          aria-label="Position"
          aria-valuetext={`${position} of ${last}`}
          min={0}
          max={last}
          value={position}
          onInput={({ currentTarget }) => seek(currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}
