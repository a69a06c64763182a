import { call } from '../core/call.ts';
import { Codec } from '../core/codec.ts';
import type { Core } from '../core/module.ts';
import type { Hedges, HedgesOptions, LogicDescription } from '../model/logics.ts';
import type { Degree, Semantics } from '../model/values.ts';
import { rowsOf } from './rows.ts';
import { MAX_UINT32, wholeNumber } from './settings.ts';

type PackedLogic = Record<'multiplication' | 'residuum' | 'leq' | 'hedge' | 'covers', Uint8Array>;

export function describeLogic(core: Core, semantics: Semantics = {}): LogicDescription {
  const codec = new Codec(semantics, { attributes: [] });
  const packed = call<PackedLogic>(core, codec, 'describeLogic', {});
  const { size, kept } = codec.logic;
  const name = (index: number): Degree => codec.degree(index);
  return {
    ...codec.vocabulary,
    multiplication: rowsOf(packed.multiplication, size, name),
    residuum: rowsOf(packed.residuum, size, name),
    hedge: Array.from(packed.hedge, name),
    kept: Array.from(kept, name),
    leq: rowsOf(packed.leq, size, Boolean),
    covers: rowsOf(packed.covers, 2, name) as [Degree, Degree][],
    // The diagram of any other lattice has a cycle, and so more edges than a tree.
    linear: packed.covers.length / 2 === size - 1,
  };
}

export function hedges(core: Core, options: HedgesOptions = {}): Hedges {
  const codec = new Codec({ logic: options?.logic, degrees: options?.degrees }, { attributes: [] });
  const offset = wholeNumber('offset', options?.offset ?? 0, 0, MAX_UINT32);
  const limit = wholeNumber('limit', options?.limit ?? 50, 1, 10_000);
  type Reply = { hedges: Uint8Array[]; count?: string };
  const reply = call<Reply>(core, codec, 'hedges', { offset, limit: limit + 1 }, options);
  return {
    ...codec.vocabulary,
    ...reply,
    hedges: reply.hedges.slice(0, limit).map((kept) => Array.from(kept, (a) => codec.degree(a))),
    more: reply.hedges.length > limit,
  };
}
