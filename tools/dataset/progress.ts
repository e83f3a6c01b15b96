export interface ProgressOptions {
  /** Is told how far a long job has come, such as 12 of 40 "sets checked". A job can have several steps. */
  onStep?: (done: number, total: number, what: string) => void;
}
