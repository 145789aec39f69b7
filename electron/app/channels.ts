/** The only two IPC channels: a window's port on its way to the host, and the menu on its way to the window. */
export const CONNECT_CHANNEL = 'connect';
export const MENU_CHANNEL = 'menu';
