import { type Gradus, type LogicTables, readLogic } from '../../../../wasm/src/internal.ts';
import { bytesOf } from '../../components/document/tasks.ts';

async function readLogicFile(_gradus: Gradus, file: Blob): Promise<LogicTables> {
  return readLogic(await bytesOf(file));
}

export const tasks = { readLogicFile };
