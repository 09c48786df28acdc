export const MIB = 1024 * 1024;

/** What the compiler refuses to read. docs/limits.md states each of these. */
export const LIMITS = {
  /** Bytes in a YAML, XML or property file. */
  fileBytes: 8 * MIB,
  /** Bytes in a JSON file, which is cheaper to parse and may list many keys. */
  jsonFileBytes: 64 * MIB,
  /** Levels of YAML, JSON or XML. */
  nesting: 200,
  /** Values that aliases or `$ref` may add to a document. */
  expandedValues: 2_000_000,
  /** Characters in the policies and flows of one file, once aliases and `$ref` are expanded. */
  expandedText: 32 * MIB,
  zipBytes: 128 * MIB,
  zipEntries: 50_000,
  pathSegments: 100,
} as const;
