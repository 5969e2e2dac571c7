import { expect, test } from "vitest";
import { importQuery, rowRanges, withColumn } from "./answers";

test("mapping a second column to a field frees the first", () => {
  const answers = withColumn({ "column:A": "people", "column:B": "name", rows: "sites" }, "C", "people");
  expect(answers).toEqual({ "column:A": "ignore", "column:B": "name", "column:C": "people", rows: "sites" });
});

test("a heading stays text in the query", () => {
  const query = importQuery("a&b.csv", { "column:x&timeline=true": "note" }, false);
  expect([...new URLSearchParams(`${query}`).values()]).toEqual(["a&b.csv", "false", "column:x&timeline=true=note"]);
});

test("rows that follow one another become a range", () => {
  expect(rowRanges([2, 3, 4, 9, 11, 12])).toBe("2–4, 9, 11–12");
});
