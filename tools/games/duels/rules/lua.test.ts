import { expect, test } from "vitest";
import { card2013, mod, testRule, withAbility } from "../../../testing/duels.js";

const running = (code) => withAbility("SPELL", `<RESOLUTION_TIME_ACTION>\n${code}</RESOLUTION_TIME_ACTION>`);

testRule("lua", {
  reports: [
    [running("if a &lt; 1 and b &gt; 2\n  Hop()\nend"), /'then' expected near 'Hop'/, "Hop()"],
    [
      running("x = '&amp;&#x1F438;🐸' <!-- one\ntwo --> <![CDATA[ if a < b then\n y = 1 != 2 end]]>"),
      /"not equal" as ~=/,
      "!=",
    ],
    [running("if a then\n  Hop()\n"), /'end' expected/, "</RESOLUTION"],
    [running("Hop('up)\nLand()"), /unfinished string/, "Hop("],
    [running("return (a and b))"), /brackets pair up/, ")"],
    [running("goto pond"), /does not parse/, "pond"],
    [running(`x = ${"(".repeat(50_000)}`), /nested too deeply/, "x ="],
    [
      withAbility("SPELL", "<TARGET_DETERMINATION>return +</TARGET_DETERMINATION>", card2013),
      /in TARGET_DETERMINATION/,
      "+",
    ],
  ],
  allows: {
    "escapes, comments and a return": running("-- é\nif a &lt;= b then return '&amp;é' end"),
    "code that would do harm, since it is never run": running("os.exit(1)\nwhile true do end"),
  },
});

test("finds the same place in a file with CRLF line ends", async () => {
  const text = running("Hop()\nHop()\nHop(=)");
  const [lf, crlf] = await Promise.all([text, text.replaceAll("\n", "\r\n")].map((saved) => mod(saved).findings()));
  expect(crlf.filter(({ rule }) => rule === "lua")).toEqual(lf);
  expect(lf).toMatchObject([{ column: 5 }]);
});
