// Looks for installed programs.
import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const within = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((folder) => join(folder, name)));

export function onPath(...names) {
  const files = process.platform === 'win32' ? names.map((name) => `${name}.exe`) : names;
  return within(process.env.PATH?.split(delimiter) ?? [], files);
}

export function onWindows(...paths) {
  return within([process.env.LOCALAPPDATA, process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)']], paths);
}

/** The first of these paths that is a file. */
export function findProgram(paths) {
  return paths.find((path) => existsSync(path) && statSync(path).isFile());
}
