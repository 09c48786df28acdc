/** Where an Envoy that uses xDS gets its resources. */
export interface XdsOptions {
  /** `files`, the default, has Envoy read them from `xdsDir`. `ads` has it ask the control plane at `adsServer`. */
  readonly configSource?: "files" | "ads";
  /** The folder of the files, as Envoy sees it. By default its working folder. */
  readonly xdsDir?: string;
  /** The control plane's gRPC address, as an http or https URL. */
  readonly adsServer?: string;
  /** The text of the earlier build's files, by name. The clusters that they use are kept for one more build. */
  readonly previous?: Readonly<Record<string, string | undefined>>;
}

export const DEFAULT_ADS_SERVER = "http://127.0.0.1:18000";

/** In the order in which to put them in place: what a file refers to is there before it. */
export const XDS_FILES = {
  clusters: "cds.json",
  listeners: "lds.json",
  routes: "rds.json",
  bootstrap: "bootstrap.yaml",
} as const;
