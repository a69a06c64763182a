import { GradusError } from '../model/errors.ts';

export const MAX_DEGREES = 256;

export function optionError(option: string, message: string): GradusError {
  return new GradusError('option', message, { option });
}

export function tooManyDegrees(option: string, count: number): GradusError {
  const message = `${option}: ${count} degrees are more than the limit of ${MAX_DEGREES}`;
  return new GradusError('too-large', message, { option });
}
