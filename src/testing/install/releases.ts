export const DEFAULT_VERSION = "1.40.2";

/** Earlier versions lack the route's buffer limit. */
export const OLDEST_VERSION = "1.37.0";

/** SHA-256 by version and Node's `platform-arch`. Other versions are checked against the index's own digest. */
export const PINNED_WHEELS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "1.37.0": {
    "darwin-arm64": "0a13ed54d40c199e920d3f8df59210a7c38eaed9009fd4e5d94fe2603576b94e",
    "linux-arm64": "ee3e51fb44bb8f1a7053556b6e216ecd7a92cae07d092cd8315bd336586bd315",
    "linux-x64": "bf7a89ecfa8133a77d066c3d3f9cd0b9b975ed26a5d5d9e508896e57b78cabfc",
    "win32-x64": "b6c16cc897fb1a3e5679b7746a4fadb24501329e4e92d3478f425fa70d9eb20c",
  },
  "1.40.2": {
    "darwin-arm64": "82318bc3d1f65f0cf2ea6ef92895d6fdd28609902b7dd62ed2687efacc4eb522",
    "linux-arm64": "e2363933ab1feec24f00c3ad3acc40fbe1311fe4d19b5579f43fb1a1ac434cd1",
    "linux-x64": "59ce795021ffc86b00f0da9caec36717af404b9c15ad8c0da65aa4eed524d810",
    "win32-x64": "7ef6a9fb3b1bf136aff5b2db21bb6422a245fce0394308e3443da83981cb086a",
  },
};

/** How a wheel's name ends, by Node's `platform-arch`. */
export const WHEEL_ENDINGS: Readonly<Record<string, RegExp>> = {
  "darwin-arm64": /-macosx_\w+_arm64\.whl$/,
  "linux-arm64": /-manylinux\w+_aarch64\.whl$/,
  "linux-x64": /-manylinux\w+_x86_64\.whl$/,
  "win32-x64": /-win_amd64\.whl$/,
};

export function isSupported(version: string): boolean {
  return version.localeCompare(OLDEST_VERSION, "en", { numeric: true }) >= 0;
}
