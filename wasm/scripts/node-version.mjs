// The versions of Node that the build works on. Those between them are refused by the bundler, and
// npm then leaves out its native part without a word. `engines` in package.json says the same.

/** @param {string} version Such as `22.11.0`. */
export function isSupportedNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}
