/** Is told how far a long job has come, such as 12 of 40 "sets checked". A job can have several steps. */
export type OnStep = (done: number, total: number, what: string) => void;

export interface ProgressOptions {
  onStep?: OnStep;
}

/** Gathers a step's results, and tells of each. */
export async function collectSteps<T>(results: AsyncIterable<T>, total: number, what: string, onStep?: OnStep) {
  const all: T[] = [];
  for await (const result of results) {
    all.push(result);
    onStep?.(all.length, total, what);
  }
  return all;
}
