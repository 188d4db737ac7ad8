import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const npm = (cwd, ...words) =>
  execFileSync('npm', [...words, '--loglevel=error'], { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function install(folder, ...words) {
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'a-broker', private: true }));
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', ...words);
}

/** Packs the checkout as it was last built. No install script runs, so SQLite must work from its prebuilt binary. */
export function installPacked(root, folder) {
  const [{ filename }] = JSON.parse(npm(root, 'pack', '--json', '--ignore-scripts', '--pack-destination', folder));
  install(folder, '--ignore-scripts', `./${filename}`);
}

/** npm clones the last commit, and builds it. */
export function installFromGit(root, folder) {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
  install(folder, `git+${pathToFileURL(root).href}#${commit}`);
}
