/** Text on one line of Markdown, a table's cell included. */
export function markdownText(text: string): string {
  return text.replace(/[\0-\x1f\x7f]+/g, " ").replace(/[\\`*_[\]<>|~&$!#@]/g, "\\$&");
}
