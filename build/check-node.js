// Runs after npm has installed the packages and before the first build, to say plainly why that could not work.
import { NEEDED_MAJOR } from './launcher/modern-node.js';
import { requireSupportedNode } from './supported-node.js';

requireSupportedNode();

// The `node` package is optional, so npm drops it in silence when it cannot be had.
if (parseInt(process.versions.node, 10) < NEEDED_MAJOR) {
  console.error(
    `specialist-post: npm could not fetch Node ${NEEDED_MAJOR} for ${process.platform} on ${process.arch}, and this ` +
      `is ${process.version}. Install Node ${NEEDED_MAJOR} yourself, then run the command again.`,
  );
  process.exit(1);
}
