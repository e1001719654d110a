// usage: node browser/checks/server.mjs
// Starts the one Chromium that all checks share, and prints its endpoint. A check uses this Chromium when
// CHROMIUM_ENDPOINT holds that endpoint. The server stops when its standard input is closed.
import { once } from "node:events";
import { chromium } from "playwright-core";
import { LAUNCH_OPTIONS } from "./launch.mjs";
import { bundle } from "./bundle.mjs";

await bundle();
const server = await chromium.launchServer({ ...LAUNCH_OPTIONS, host: "127.0.0.1" });
console.log(server.wsEndpoint());
await once(process.stdin.resume(), "end");
await server.close();
