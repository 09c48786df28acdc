/** Text on one line of Markdown, a table's cell included. */
export function markdownText(text: string): string {
  return text.replace(/[\0-\x1f\x7f]+/g, " ").replace(/[\\`*_[\]<>|~&$!#@]/g, "\\$&");
}

/** Text as a code span on one line, outside a table. */
export function markdownCode(text: string): string {
  const line = text.replace(/[\0-\x1f\x7f\u202a-\u202e\u2066-\u2069]+/g, " ") || " ";
  const longest = (line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const [fence, pad] = ["`".repeat(longest + 1), longest > 0 ? " " : ""];
  return `${fence}${pad}${line}${pad}${fence}`;
}
