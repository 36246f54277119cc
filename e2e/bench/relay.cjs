// The least that a proxy in Node can do: it starts a Node program, and copies bytes to it and from it.
const { spawn } = require("node:child_process");

const server = spawn(process.execPath, process.argv.slice(2), { stdio: ["pipe", "pipe", "inherit"] });
process.stdin.pipe(server.stdin);
server.stdout.pipe(process.stdout);
server.on("close", () => process.exit());
