import { pokemon } from "../../../../testing/cards.js";
import { testRule } from "../../../../testing/rules.js";

const dated = (text, year) => pokemon({ copyright: { text, year } });

testRule("copyright-year", {
  reports: [
    [dated("©2025 Cardstock", 2024), /is 2024, but the copyright line says 2025/],
    [dated("©2020-2025 Cardstock", 2020), /says 2025/],
    [dated("© Cardstock", 2025), /has no year/],
    [dated("©2025 Cardstock", 25), /is 25/],
  ],
  allows: { "several years": dated("©2025 Cardstock, 1999-2024 Cardstock", 2025) },
});
