/** One file of a bundle. */
export interface Artifact {
  name: string;
  content: string | Uint8Array;
  /** How many things it lists, or null if it is not a list. */
  records: number | null;
}
