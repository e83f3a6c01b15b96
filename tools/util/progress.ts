/** Is told how far a long job has come, such as 12 of 40 "sets checked". A job can have several steps. */
export type OnStep = (done: number, total: number, what: string) => void;

export interface ProgressOptions {
  onStep?: OnStep;
}
