// The columns of a sheet that are no fields of a card, and what counts of a cell.

export const ID = "id";
export const FINGERPRINT = "fingerprint";
/** In a row for a new card, the id of a card to copy. */
export const FROM = "from";
export const FINDING = "finding";
export const SCAN = "scan";
/** Before a source's name. */
export const SOURCE = "source: ";

export function isOwnColumn(header: string): boolean {
  const name = header.toLowerCase();
  return [ID, FINGERPRINT, FROM, FINDING, SCAN].includes(name) || name.startsWith(SOURCE);
}

/** A cell without what saving it may change. */
export function plainCell(text: string): string {
  return text.replace(/\r\n?/g, "\n").normalize("NFC").trim();
}
