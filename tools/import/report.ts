export interface ImportReport {
  /** The variant ids of the new files. */
  added: string[];
  /** The variant ids of the files that gained something, such as a hand-typed card its upstream ids. */
  updated: string[];
  /** How many cards were there already. */
  unchanged: number;
  /** The files that were kept although the source says something else. */
  conflicts: ImportConflict[];
  /** The values that were declared in a `set.json` because the schema lacks them. */
  declared: { set: string; field: string; value: string }[];
  /** The source files that hold no cards. */
  leftOut: string[];
  notes: string[];
}

export interface ImportConflict {
  id: string;
  file: string;
  /** The source of the card that was not taken. */
  source: string;
  message: string;
  fields: FieldConflict[];
}

export interface FieldConflict {
  /** A dotted path, such as `text.0.damage.amount`. */
  field: string;
  /** The file's value, or null if it has none. */
  ours: unknown;
  /** The source's value, or null if it has none. */
  theirs: unknown;
  /** Who changed it since the card was last imported. Absent if it never was. */
  changed?: "here" | "upstream" | "both";
}
