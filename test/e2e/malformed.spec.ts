import { once } from 'node:events';
import { WebSocket } from 'ws';
import { expect, test } from './fixtures.ts';

test('the real host answers each malformed message with an error, and goes on', async ({ page, shell }) => {
  test.skip(shell !== 'loopback', 'Only the loopback window has an address to send to.');
  const home = new URL(page.url());
  const socket = new WebSocket(new URL('wire', home).href, { origin: home.origin });
  await once(socket, 'open');
  async function reply(text: string) {
    socket.send(text);
    return JSON.parse(String((await once(socket, 'message'))[0]));
  }

  const malformed = [
    '',
    '{"id": 1, "request"',
    'null',
    '[]',
    '['.repeat(100_000),
    '{"id": "one", "request": "settings.get", "params": {}}',
    '{"id": 1, "request": "constructor", "params": {}}',
    '{"id": 1, "request": "settings.set", "params": 7}',
  ];
  for (const text of malformed) expect(await reply(text)).toHaveProperty('error');
  expect(await reply('{"id": 2, "request": "settings.set", "params": {}}')).toEqual({
    id: 2,
    answer: expect.any(Object),
  });
  socket.close();
});
