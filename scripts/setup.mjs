// Installs the workspace with its pinned pnpm, so that a clone needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");

const installedLock = "node_modules/.pnpm/lock.yaml";
if (!existsSync(new URL(installedLock, root)) || read(installedLock) !== read("pnpm-lock.yaml")) {
  const { packageManager } = JSON.parse(read("package.json"));
  const { status } = spawnSync(
    `npx -y ${packageManager} install --frozen-lockfile --config.confirm-modules-purge=false`,
    { cwd: root, shell: true, stdio: "inherit" },
  );
  process.exitCode = status ?? 1;
}
