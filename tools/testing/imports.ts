/** Not in the hidden folder in which a new set is written. */
const CARD = /^[^/.]+\/[^/]+\/[^/]+\.json$/;

export const idsIn = (space) => space.list("cards").flatMap((path) => (CARD.test(path) ? path.slice(0, -5) : []));

/** The card files, links and set facts, which no order of imports may change. */
export const contentOf = (space) =>
  Object.fromEntries(
    Object.entries(space.snapshot("cards")).filter(([path]) => CARD.test(path) || /\/(links|set)\.json$/.test(path)),
  );
