// Plain JavaScript, because it runs on whatever Node the user has.

/**
 * On any other Node, npm leaves out the bundler's binary without a word. This is `engines` in package.json.
 * @param {string} version
 * @returns {boolean}
 */
export function isSupportedNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}

/**
 * It is npm's own Node that counts: a script may be running on the one that npm installed.
 * @returns {void}
 */
export function requireSupportedNode() {
  const version = /\bnode\/v([\d.]+)/.exec(process.env.npm_config_user_agent ?? '')?.[1] ?? process.versions.node;
  if (isSupportedNode(version)) return;
  console.error(
    `specialist-post: building needs Node 20.19 or a later 20, or 22.12 or later, and this is ${version}. ` +
      'Install a newer Node, then run the command again.',
  );
  process.exit(1);
}
