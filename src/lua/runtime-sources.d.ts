declare module "virtual:lua-runtime" {
  /** The text of each file in `runtime/`, by module name: `xml/parser.lua` is `xml.parser`. */
  const sources: ReadonlyMap<string, string>;
  export default sources;
}
