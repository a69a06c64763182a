// Marking, for the page and for `gradus mark`. None of it is public.
export * from './answer.ts';
export * from './class.ts';
export * from './exercise.ts';
export * from './hand-in.ts';
