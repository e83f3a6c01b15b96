import type { Game } from "../../games/game.js";
import { gameOf, games } from "../../games/index.js";
import { columnsOf, type Column } from "../../games/table.js";
import type { Kind } from "../kind.js";
import { appender } from "../write-output.js";
import { refuseObstacle, type SetRows } from "./rows.js";

/** A format whose files can be put together from pieces that each set encodes by itself. */
interface TableFormat<Piece> {
  extension: string;
  encode(rows: SetRows, columns: Column[]): Piece | Promise<Piece>;
  /** Starts a game's file. `write` adds to its end. */
  open(write: (bytes: string | Uint8Array) => void, game: Game): PieceWriter<Piece> | Promise<PieceWriter<Piece>>;
}

export type TablePart<Piece> = { game: Game["id"]; length: number; piece: Piece };

interface PieceWriter<Piece> {
  add(piece: Piece): void;
  finish?(): void | Promise<void>;
}

/** A game without cards has its file too, so that an address that worked once keeps working. */
export function filePerGame<Piece>(format: TableFormat<Piece>): Kind<TablePart<Piece>> {
  return {
    async ofSet({ set, rows }) {
      const own = rows();
      const [game, { length }] = [own.game, own.rows];
      refuseObstacle(own.obstacle);
      if (length === 0) return {};
      return { part: { game, length, piece: await format.encode(own, columnsOf(gameOf(set).table)) } };
    },
    async open(_data, folder) {
      const files = new Map<Game["id"], { name: string; records: number; writer: PieceWriter<Piece> }>();
      for (const game of games) {
        const name = `${game.id}.${format.extension}`;
        files.set(game.id, { name, records: 0, writer: await format.open(appender(folder, name), game) });
      }
      return {
        add({ game, length, piece }) {
          const file = files.get(game);
          if (!file) return;
          file.records += length;
          file.writer.add(piece);
        },
        async finish() {
          for (const { writer } of files.values()) await writer.finish?.();
          return [...files.values()].map(({ name, records }) => ({ name, records }));
        },
      };
    },
  };
}
