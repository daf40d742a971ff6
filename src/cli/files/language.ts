import { dirname, join } from "node:path";
import type { Disk } from "../compiler/api";
import type { Language } from "../model/forms";
import { isJavaScript, readText } from "../paths";

/** The `type` in the nearest package.json. As for tsc, one that is no JSON has none. */
function packageTypeIn(folder: string, disk: Disk): unknown {
  const manifest = join(folder, "package.json");
  if (!disk.isFile(manifest))
    return dirname(folder) === folder ? undefined : packageTypeIn(dirname(folder), disk);
  const text = disk.overlay(manifest) ?? readText(manifest);
  try {
    return (JSON.parse(text) as { type?: unknown }).type;
  } catch {
    return undefined;
  }
}

/** What Node and tsc take `file` for. */
export function languageOf(file: string, disk: Disk): Language {
  if (!isJavaScript(file)) return "typescript";
  const isModule = file.endsWith(".js")
    ? packageTypeIn(dirname(file), disk) === "module"
    : file.endsWith(".mjs");
  return isModule ? "module" : "commonjs";
}
