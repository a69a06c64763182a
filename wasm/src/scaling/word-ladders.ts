// The English ladders whose order is common knowledge.

export interface WordLadder {
  /** Every level that may occur, lowest first, each with its spellings. */
  readonly rungs: readonly (readonly string[])[];
  /** The rungs of the whole ladder that `answers` answers on the `seen` rungs were chosen from, if any. */
  whole(seen: readonly number[], answers: number): number[];
}

const rungsOf = (text: string): string[][] => text.split(', ').map((rung) => rung.split('/'));
const inOrder = (rungs: readonly number[]): number[] => [...new Set(rungs)].sort((a, b) => a - b);

/** `usual` are the customary selections of rungs. The first that has all the seen ones is taken. */
function ladder(order: string, ...usual: string[]): WordLadder {
  const rungs = rungsOf(order);
  const rungOf = (word: string): number => rungs.findIndex((words) => words.includes(word));
  const forms = usual.map((form) => form.split(', ').map(rungOf));
  return {
    rungs,
    whole: (seen) =>
      forms.find((form) => seen.every((rung) => form.includes(rung))) ?? inOrder(seen),
  };
}

const STRENGTHS = rungsOf(
  'slightly/a little/a bit/mildly, somewhat/tend to/partly/partially/rather/fairly, moderately, , mostly/quite, very/highly, strongly, very strongly, extremely, completely/totally/entirely/fully/definitely',
);
const strengthOf = (word: string): number => STRENGTHS.findIndex(([first]) => first === word) + 1;
/** Where this many answers use every level but the middle one, it was not on offer. */
const ENOUGH_ANSWERS = 40;

/** A ladder with two ends that mirror each other, such as disagree and agree. */
function twoSided(high: string, lows: readonly string[]): WordLadder {
  const side = (poles: readonly string[]): string[][] =>
    STRENGTHS.map((words) =>
      words.flatMap((word) =>
        poles.flatMap((pole) => [`${word} ${pole}`.trim(), `${pole} ${word}`.trim()]),
      ),
    );
  const neither = lows.flatMap((low) =>
    ['nor', 'or'].flatMap((nor) => [
      `neither ${high} ${nor} ${low}`,
      `neither ${low} ${nor} ${high}`,
    ]),
  );
  const neutral = ['neutral', 'undecided', 'neither', 'uncertain', 'indifferent', ...neither];
  const middle = STRENGTHS.length;
  return {
    rungs: [...side(lows).reverse(), neutral, ...side([high])],
    whole: (seen, answers) => {
      const strengths = new Set(seen.map((rung) => Math.abs(rung - middle)).filter(Boolean));
      // "Positive" and "negative" alone are two kinds, and need not hint at "very positive".
      const isPlain = strengths.size === 1 && strengths.has(strengthOf(''));
      if (isPlain && !['agree', 'satisfied', 'likely'].includes(high))
        return seen.includes(middle)
          ? [middle - strengthOf(''), middle, middle + strengthOf('')]
          : [];
      const complete = answers >= ENOUGH_ANSWERS && strengths.size > 1;
      if (!complete && Math.max(...strengths) < strengthOf('very'))
        strengths.add(strengthOf(high === 'agree' ? 'strongly' : 'very'));
      if (strengths.size < 2) strengths.add(strengthOf(''));
      const sides = [...strengths].flatMap((strength) => [middle - strength, middle + strength]);
      const forced = complete && sides.every((rung) => seen.includes(rung));
      return inOrder([...sides, ...(forced ? seen : [middle])]);
    },
  };
}

/** A ladder from "not at all useful" to "extremely useful". Without a word, the adverbs alone. */
export function oneSided(word: string): WordLadder {
  const order =
    'not at all ~/not ~ at all, not ~, not very ~/not so ~/not too ~/not really ~/very little ~, slightly ~/a little ~/a little bit ~, somewhat ~, moderately ~/fairly ~/a moderate amount ~, ~, quite ~/quite a bit ~, very ~/a lot ~/very much ~, extremely ~/completely ~/a great deal ~';
  const usual = [
    'not at all ~, slightly ~, moderately ~, very ~, extremely ~',
    'not at all ~, slightly ~, somewhat ~, very ~, extremely ~',
    'not at all ~, not very ~, somewhat ~, very ~, extremely ~',
    'not at all ~, slightly ~, moderately ~, quite ~, extremely ~',
    'not at all ~, slightly ~, somewhat ~, moderately ~, extremely ~',
    'not ~, slightly ~, moderately ~, ~, very ~',
  ];
  const said = (text: string): string =>
    word ? text.replaceAll('~', () => word) : text.replaceAll(', ~', ', \0').replaceAll(' ~', '');
  return ladder(said(order), ...usual.map(said));
}

const POLES = rungsOf(
  'agree/disagree, satisfied/dissatisfied/unsatisfied, likely/unlikely, important/unimportant, happy/unhappy, easy/difficult/hard, comfortable/uncomfortable, useful/useless, helpful/unhelpful, positive/negative, support/oppose, approve/disapprove, like/dislike, accurate/inaccurate, clear/unclear, effective/ineffective, interested/uninterested, familiar/unfamiliar, safe/unsafe, true/untrue',
) as [string, ...string[]][];

/** Built when first needed, since the page loads this before its first screen. */
export function wordLadders(): WordLadder[] {
  return [
    ...POLES.map(([high, ...lows]) => twoSided(high, lows)),
    ladder(
      'never, almost never/hardly ever, very rarely, rarely/seldom/infrequently, occasionally/once in a while, sometimes/some of the time, about half the time, often/frequently, fairly often/quite often, usually/most of the time, very often/very frequently, almost always/nearly always, always/all the time/all of the time/every time',
      'never, rarely, sometimes, often, always',
      'never, rarely, sometimes, often, very often',
      'never, rarely, sometimes, usually, always',
      'never, rarely, sometimes, very often, always',
      'never, rarely, occasionally, often, always',
      'never, sometimes, about half the time, usually, always',
      'never, almost never, sometimes, fairly often, very often',
      'almost never, rarely, sometimes, often, almost always',
      'never, very rarely, rarely, occasionally, often, very often',
      'never, rarely, occasionally, sometimes, often, usually, always',
    ),
    ladder(
      'never, less than once a year, yearly/annually/once a year, a few times a year/several times a year, less than once a month/less than monthly, monthly/once a month, a few times a month/several times a month, weekly/once a week, a few times a week/several times a week, daily/once a day/every day, several times a day/a few times a day, hourly',
    ),
    ladder(
      'terrible/awful, very poor/very bad, poor/bad, below average, fair/average/ok/okay/acceptable/adequate/satisfactory/neutral/neither good nor bad/neither good nor poor, above average, good, very good/great, excellent, outstanding/exceptional',
      'poor, good',
      'poor, fair, good, very good, excellent',
      'very poor, poor, fair, good, very good',
      'very poor, poor, fair, good, excellent',
      'terrible, poor, fair, good, excellent',
      'poor, below average, fair, above average, excellent',
      'very poor, poor, below average, fair, above average, good, excellent',
    ),
    ladder(
      'none, very low, low, medium/moderate/mid/middle/average/normal/med, high, very high',
      'low, medium, high',
      'very low, low, medium, high, very high',
      'none, low, medium, high',
    ),
    ladder('tiny/xs, small/s, medium/m, large/big/l, huge/xl/extra large, xxl'),
    ladder(
      'none/absent, very mild, mild/slight, moderate, severe, very severe/extreme',
      'none, mild, moderate, severe',
    ),
    ladder('cold, cool, mild, warm, hot'),
    ladder('no, maybe/partly/partially/sometimes/somewhat, yes', 'no, maybe, yes'),
    ladder(
      'definitely not/definitely no, probably not/probably no, might or might not/possibly/maybe, probably/probably yes, very probably, definitely/definitely yes',
      'definitely not, probably not, possibly, probably, definitely',
    ),
    ladder(
      'much worse, worse/somewhat worse, slightly worse, about the same/the same/same/no change, slightly better, better/somewhat better, much better',
      'much worse, worse, same, better, much better',
    ),
    ladder('beginner/novice, intermediate, advanced, expert'),
    ...['', 'confident', 'concerned', 'well', ...POLES.map(([high]) => high)].map(oneSided),
  ];
}
