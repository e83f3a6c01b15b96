import { fileWith, type CardFile, type Dataset, type SetFolder } from "../../dataset/dataset.js";
import { cardPath, variantId, type FiledCard } from "../../dataset/layout.js";
import { knownRedirects } from "../../dataset/redirects.js";
import { storedFileOf } from "../../dataset/stored-file.js";
import { withField } from "../../dataset/stored-game.js";
import { problemsIn } from "../conformity.js";
import { withDeclarations } from "../../games/declare.js";
import { FieldError, inField } from "../field-error.js";
import { addressIn, occupantOf, requireUnclaimed } from "../new-address.js";
import type { Todo } from "../../games/editing.js";
import { gameOf } from "../../games/index.js";
import { overlaps } from "../../util/json/value.js";
import { ID } from "./cells.js";
import { inEditOrder, judgeCell } from "./changed-cells.js";
import type { Cell } from "./headers.js";
import type { AddedRow } from "./judge-rows.js";

/** Adds the card of a row with a new id, and gives the fields that are left to check. It throws a `FieldError`. */
export function addCard(dataset: Dataset, row: AddedRow, copied: CardFile | undefined, declare: boolean) {
  const { working, steps } = row.target;
  const [lang = "", name = ""] = steps;
  const { set } = working;
  const game = gameOf(set);
  const address = inField(ID, () => addressIn(dataset.root, set, lang, name));
  const occupant = occupantOf(set, address) ?? (working.find([address.lang, address.name]) && "An earlier row");
  if (occupant) throw new FieldError(ID, `${occupant} has this id already.`);
  inField(ID, () => {
    requireUnclaimed(set, knownRedirects(dataset), address);
  });

  // Another foil of a card says the same, so its row needs only what differs.
  const isFoil = (file: CardFile) => file.lang === address.lang && file.value !== undefined;
  const model = copied ?? working.siblingsOf(address.name).find(isFoil);
  const neighbours = working.all().flatMap((file) => (file.value === undefined ? [] : filed(file)));
  const draft = game.editing.draft(model ? filed(model) : "", { address, info: set.info, neighbours });
  const path = cardPath(address, game.files.extension);
  const stored = storedFileOf(path, draft.text, (text) => game.files.parse(text));
  const blank = { ...stored, ...address, id: variantId(address) };

  const cells = row.cells.map((cell) => judgeCell(cell, { game, lead: blank, variants: [] }, undefined));
  const card = inEditOrder(cells).reduce((held, cell) => {
    if (cell.kind === "bad") throw new FieldError(cell.field, cell.message);
    if (cell.kind !== "edit") return held;
    const edit = inField(cell.field, () => game.editing.parseEdit(held, cell.field.split("."), cell.text));
    return withField(game, held, edit);
  }, blank.value);
  const file = fileWith(blank, set, model ? card : (game.editing.columns.complete?.(card) ?? card));
  const info = withDeclarations(dataset, set, { before: undefined, after: file.value }, declare);
  requireValid({ ...set, info }, file, row.cells);
  working.setInfo(info);
  working.put(file);

  const isGiven = ({ field }: Todo) => row.cells.some((cell) => overlaps(cell.field.split("."), field.split(".")));
  return { file, todo: draft.todo.filter((it) => !isGiven(it)) };
}

function filed({ set, lang, name, value }: CardFile): FiledCard<unknown> {
  return { set, lang, name, card: value };
}

/** A card that lacks much may be a slip in the id of one that exists, so that is said too. */
function requireValid(set: SetFolder, file: CardFile, cells: readonly Cell[]): void {
  const problems = [...file.problems, ...problemsIn(set, file)].map((it) => ({ field: [], ...it }));
  const inCell = problems.find(
    ({ field }) => field.length > 0 && cells.some((cell) => overlaps(cell.field.split("."), field)),
  );
  if (inCell) throw new FieldError(inCell.field.join("."), [inCell.message, inCell.hint].filter(Boolean).join(" "));
  const opening = `There is no card ${file.id} yet, and the row does not make one.`;
  if (problems.length > 0) throw new FieldError(ID, [opening, ...problems.map(({ message }) => message)].join(" "));
  if (!set.game.identity.fitsPath(file.value, file)) {
    throw new FieldError(ID, `${opening} The card's number, name or language does not fit that id.`);
  }
}
