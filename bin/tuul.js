#!/usr/bin/env node
if (require("node:fs").existsSync(`${__dirname}/../dist/cli/main.js`)) {
  require("../dist/cli/main.js").main(process.argv);
} else {
  console.error('tuul is not built yet. In its folder, run "npm install".');
  process.exitCode = 1;
}
