interface Span {
  text: string;
  style?: "red" | "yellow" | "dim" | "bold";
}

/** Text to print. Styles are kept apart from it until it has been made safe for a terminal. */
export type Line = string | { spans: Span[] };

export function spansOf(line: Line): Span[] {
  return typeof line === "string" ? [{ text: line }] : line.spans;
}

export function styled(style: Span["style"], text: string): Line {
  return { spans: [{ style, text }] };
}

export function joined(...parts: Line[]): Line {
  return { spans: parts.flatMap(spansOf) };
}

/** The parts with two spaces between them. */
export function spaced(...parts: Line[]): Line {
  return joined(...parts.flatMap((part) => ["  ", part]).slice(1));
}

export function warningLine(message: string): Line {
  return joined(styled("yellow", "warning:"), " ", message);
}
