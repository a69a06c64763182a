// A worker's side of the protocol.
import { GradusError, load } from '../../../wasm/src/internal.ts';
import { Packer, type Packet, Unpacker } from './parcels.ts';
import { type Reply, type Request, type TaskModule, withoutFunctions } from './protocol.ts';

const core = load();
const packer = new Packer(false);
const unpacker = new Unpacker<Request>();

function reply(message: Reply): void {
  for (const packet of packer.pack(message)) postMessage(packet);
}

function withCallbacks(request: Request): unknown[] {
  const args = [...request.args];
  request.callbacks.forEach(({ argument, key }, index) => {
    const callback = (...values: unknown[]): void =>
      reply({ kind: 'callback', index, args: values.map(withoutFunctions) });
    args[argument] = key ? { ...(args[argument] as object), [key]: callback } : callback;
  });
  return args;
}

async function answer(tasks: TaskModule, request: Request): Promise<void> {
  try {
    const gradus = await core;
    const args = withCallbacks(request);
    const value =
      request.target === 'gradus'
        ? Reflect.apply(Reflect.get(gradus, request.name), gradus, args)
        : Reflect.apply(Reflect.get(tasks, request.name), tasks, [gradus, ...args]);
    reply({ kind: 'done', value: await value });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const detail = error instanceof GradusError ? { code: error.code, place: error.place } : {};
    reply({ kind: 'failed', message, ...detail });
  }
}

export function serve(tasks: TaskModule): void {
  addEventListener('message', (event: MessageEvent<Packet>) => {
    const request = unpacker.unpack(event.data);
    if (request) void answer(tasks, request);
  });

  // A core that failed to start is reported by the first call.
  const ready = (): void => reply({ kind: 'ready' });
  core.then(ready, ready);
}
