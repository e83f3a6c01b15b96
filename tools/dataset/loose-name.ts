/** Equal for the ways in which people type a file's name, such as `25_PH` for `025_ph`. */
export function looseName(name: string): string {
  return name.replace(/^0+(?=\d)/, "").toLowerCase();
}
