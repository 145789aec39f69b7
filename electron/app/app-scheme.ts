import type { StaticFile } from '../pages.ts';

export const APP_SCHEME = 'app';
export const APP_ORIGIN = `${APP_SCHEME}://specialist-post`;
export const APP_URL = `${APP_ORIGIN}/`;

/** What may be loaded at all: the bundle, the files that the page makes for download, and the developer tools. */
export function isLocal(url: string): boolean {
  return [APP_URL, `blob:${APP_URL}`, 'data:', 'devtools://'].some((start) => url.startsWith(start));
}

export function answer(pages: Map<string, StaticFile>, url: string): Response {
  const page = url.startsWith(APP_URL) ? pages.get(new URL(url).pathname.slice(1)) : undefined;
  return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 });
}
