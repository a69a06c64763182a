export { applyScaling } from './apply.ts';
export { proposeColumn, proposeScaling } from './plan.ts';
export { roundTable } from './round.ts';
export { formatColumnScale, readColumnScale } from './text.ts';
export {
  type ColumnScale,
  type Rounded,
  SCALE_KINDS,
  type Scaled,
  type ScaleKind,
  type Scaling,
} from './types.ts';
