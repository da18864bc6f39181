/** Every channel between the main process and the preload script. */
export const CHANNELS = {
  connect: 'backend:connect',
  port: 'backend:port',
  stopped: 'backend:stopped',
  chooseFiles: 'files:choose',
  command: 'window:command',
  closing: 'window:closing',
  closable: 'window:closable',
} as const
