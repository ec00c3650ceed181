// The large site of docs/performance.md: sections of nine classes, 60 years of deposits and a 200-year horizon.
const CLASSES = ["msw", "mbt", "food", "sludge", "garden", "paper", "textiles", "composites", "wood"];

/** @param {{ sections?: number, years?: number, span?: number }} [size] */
export function largeSite({ sections = 10, years = 60, span = 200 } = {}) {
  const first = span > 500 ? 1850 : 1966;
  const section = (/** @type {number} */ number) => ({
    name: `BA ${number + 1}`,
    area: 40000,
    cover: [{ from: first + years, cover: "soil" }],
    collection: [{ from: first + Math.floor(years / 2), collection: "active", rate: 40 }],
    deposits: {
      columns: CLASSES.map((id) => ({ class: id })),
      rows: Array.from({ length: years }, (_, year) => ({
        year: first + year,
        amounts: CLASSES.map((_, column) => 200 + (((year + 3) * (column + 7) * (number + 11) * 37) % 1800)),
      })),
    },
  });
  const site = {
    name: "Large site",
    outside_germany: true,
    reporting_year: first + years - 1,
    horizon: first + span - 1,
    sections: Array.from({ length: sections }, (_, number) => section(number)),
  };
  return { format: "deponat-project", version: 1, site };
}
