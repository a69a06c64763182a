// The compiled core, and the one way to call it.
import start, { binary } from '../../generated/core.js';
import { GradusError } from '../model/errors.ts';
import type { Degree } from '../model/values.ts';
import { bytesOfBase64 } from './base64.ts';

/** The bindings of wasm/bindings by name. */
export type Core = Readonly<Record<string, (request: object) => object>>;

type Failure =
  | {
      failure: 'axiom';
      message: string;
      axiom: string;
      option: 'logic' | 'hedge';
      degrees: Uint8Array;
    }
  | { failure: 'stopped' | 'memory' | 'fault'; message: string };

export async function startCore(): Promise<Core> {
  const wasmBinary = bytesOfBase64(binary);
  return (await start({ wasmBinary, locateFile: (name) => name })) as Core;
}

function errorOf(reply: Failure, degrees: readonly Degree[]): Error {
  switch (reply.failure) {
    case 'axiom': {
      const { option } = reply;
      const evidence = reply.message.replace(
        /\{(\d)\}/g,
        (_, slot: string) => degrees[reply.degrees[Number(slot)] ?? 0] ?? '',
      );
      return new GradusError('axiom', `${option}: ${reply.axiom} fails: ${evidence}`, { option });
    }
    case 'stopped':
      return new GradusError('stopped', 'the work was stopped before it had an answer');
    case 'memory':
      return new GradusError(
        'too-large',
        'the work does not fit in memory; try fewer attributes, rules or degrees',
      );
    case 'fault':
      return new Error(`a fault in the Gradus core: ${reply.message}`);
  }
}

/** Calls a binding. `degrees` names the degrees in a refusal. */
export function callCore<Reply>(
  core: Core,
  name: string,
  request: object,
  degrees: readonly Degree[],
): Reply {
  const binding = core[name];
  if (!binding) throw new Error(`the Gradus core has no binding "${name}"`);
  const reply = binding(request);
  if ('failure' in reply) throw errorOf(reply as Failure, degrees);
  return reply as Reply;
}
