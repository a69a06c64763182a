import { type Client, connect } from '../worker/client.ts';
import { untilAnotherOpens } from './document.ts';

/** For work that ends by changing the document: it is dropped if another takes the page. */
export async function forThisDocument(work: (client: Client) => Promise<void>): Promise<void> {
  const signal = untilAnotherOpens();
  try {
    await work(connect(signal));
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}
