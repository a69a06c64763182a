import { GradusError } from '../../../wasm/src/internal.ts';
import { Packer, type Packet, Unpacker } from './parcels.ts';
import {
  type CallbackSite,
  functionsIn,
  type Reply,
  type Request,
  withoutFunctions,
} from './protocol.ts';
import { startWorker } from './script.ts';

export type Call = Pick<Request, 'target' | 'name' | 'args'>;
type Callback = (...args: unknown[]) => unknown;

/** Milliseconds of packing, after which the page gets its turn. */
const PACKING_TURN = 12;

export const cancellation = (): GradusError => new GradusError('stopped', 'Cancelled.');

function callbacksOf(args: readonly unknown[]): [CallbackSite, Callback][] {
  return args.flatMap((value, argument): [CallbackSite, Callback][] =>
    typeof value === 'function'
      ? [[{ argument }, value as Callback]]
      : functionsIn(value).map(([key, callback]) => [{ argument, key }, callback]),
  );
}

/** One worker, doing one call at a time once it is `ready`. */
export class Thread {
  readonly ready: Promise<void>;
  alive = true;
  #worker: Worker | undefined;
  readonly #packer = new Packer(true);
  #hear: (reply: Reply) => void = () => {};

  constructor() {
    const unpacker = new Unpacker<Reply>();
    this.ready = new Promise((started) => {
      const fail = ({ message }: { message?: string }): void => {
        this.#end({ kind: 'failed', message: message || 'The worker could not start.' });
        started();
      };
      startWorker().then((worker) => {
        if (!this.alive) return worker.terminate();
        this.#worker = worker;
        worker.onerror = fail;
        worker.onmessage = (event: MessageEvent<Packet>) => {
          const reply = this.alive ? unpacker.unpack(event.data) : undefined;
          if (reply?.kind === 'ready') started();
          else if (reply) this.#hear(reply);
        };
      }, fail);
    });
  }

  /** Callbacks fall silent once `signal` aborts; only `terminate` stops the work. */
  run(call: Call, signal?: AbortSignal): Promise<unknown> {
    const callbacks = callbacksOf(call.args);
    return new Promise((resolve, reject) => {
      this.#hear = (reply) => {
        if (reply.kind === 'callback') {
          if (!signal?.aborted) callbacks[reply.index]?.[1](...reply.args);
        } else if (reply.kind === 'done') {
          resolve(reply.value);
        } else if (reply.kind === 'failed') {
          const { code, message, place } = reply;
          reject(code ? new GradusError(code, message, place) : new Error(message));
          // After a crash, or with its memory full, the core is not to be trusted with more.
          if (!code || code === 'too-large') this.terminate();
        }
      };
      const args = call.args.map(withoutFunctions);
      this.#send({ ...call, args, callbacks: callbacks.map(([site]) => site) }).catch((error) => {
        reject(error);
        this.terminate();
      });
    });
  }

  terminate(): void {
    this.#end({ kind: 'failed', code: 'stopped', message: cancellation().message });
  }

  #end(reply: Reply): void {
    if (!this.alive) return;
    this.alive = false;
    this.#worker?.terminate();
    this.#hear(reply);
  }

  async #send(request: Request): Promise<void> {
    let turn = performance.now();
    for (const packet of this.#packer.pack(request)) {
      if (!this.alive) return;
      this.#worker?.postMessage(packet);
      if (performance.now() - turn > PACKING_TURN) {
        await new Promise((resume) => setTimeout(resume));
        turn = performance.now();
      }
    }
  }
}
