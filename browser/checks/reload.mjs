// usage: node browser/checks/reload.mjs URL FILE
// Opens a page of `serve --watch`, turns "Before" into "After" in the file, and prints the page once it has followed.
import { readFileSync, writeFileSync } from "node:fs";
import { Browser } from "./browser.mjs";

const [address, file] = process.argv.slice(2);
const browser = await Browser.open();
try {
  const page = await browser.servedPage(address);
  await page.getByText("Before the edit").waitFor();
  writeFileSync(file, readFileSync(file, "utf8").replace("Before", "After"));
  await page.getByText("After the edit").waitFor();
  console.log(await page.locator("main").innerText());
} finally {
  await browser.close();
}
