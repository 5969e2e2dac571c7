export type Answers = Readonly<Record<string, string>>;

/** A field comes from one column, so mapping a column to it frees the one that was mapped to it before. */
export function withColumn(answers: Answers, heading: string, field: string): Answers {
  const others = Object.entries(answers).map(([key, value]) => [key, key.startsWith("column:") && value === field ? "ignore" : value]);
  return { ...Object.fromEntries(others), [`column:${heading}`]: field };
}

export function importQuery(file: string, answers: Answers, timeline: boolean): URLSearchParams {
  const pairs = Object.entries(answers).map(([key, value]) => ["answer", `${key}=${value}`]);
  return new URLSearchParams([["name", file], ["timeline", `${timeline}`], ...pairs]);
}

/** "2–4, 9" for the rows 2, 3, 4 and 9. */
export function rowRanges(rows: readonly number[]): string {
  const starts = rows.filter((row, index) => rows[index - 1] !== row - 1);
  const ends = rows.filter((row, index) => rows[index + 1] !== row + 1);
  return starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`)).join(", ");
}
