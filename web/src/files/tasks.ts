import type { Gradus } from '../../../wasm/src/api/gradus.ts';
import { readTable } from '../../../wasm/src/formats/index.ts';
import type { Table } from '../../../wasm/src/model/values.ts';
import type { TaskModule } from '../worker/protocol.ts';

async function readTableFile(_gradus: Gradus, file: Blob): Promise<Table> {
  return readTable(new Uint8Array(await file.arrayBuffer())).table;
}

export const tasks = { readTableFile } satisfies TaskModule;
