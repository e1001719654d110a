// How Chromium is started: cut off from the network, and with the same glyph widths on every system.
const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--no-first-run",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--font-render-hinting=none", // unrounded glyph widths, as on macOS and Windows
];

/** Ends a wait that hangs. It is far longer than any step needs, even on a busy machine. */
export const HANG_LIMIT_MS = 300_000;

export const LAUNCH_OPTIONS = { executablePath: process.env.CHROMIUM, args: FLAGS, timeout: HANG_LIMIT_MS };
