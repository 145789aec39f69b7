const [QUOTE, BACKSLASH, OPEN, CLOSE] = Buffer.from('"\\{}');

/**
 * A stored world as the texts of worlds of one stock each. The stocks are the only objects directly inside it. What has
 * none is given whole, so that the parser can judge it.
 */
export function* splitWorld(bytes: Buffer): Generator<string, void, void> {
  const edges: number[] = [];
  for (let at = 0, depth = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      while (++at < bytes.length && bytes[at] !== QUOTE) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN && ++depth === 2) edges.push(at);
    else if (byte === CLOSE && depth-- === 2) edges.push(at + 1);
  }
  if (edges.length === 0) return yield bytes.toString();
  const [before, after] = [bytes.toString('utf8', 0, edges[0]), bytes.toString('utf8', edges.at(-1))];
  for (let index = 0; index < edges.length; index += 2)
    yield before + bytes.toString('utf8', edges[index], edges[index + 1]) + after;
}
