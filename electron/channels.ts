/** Every channel between the main process and the preload script. */
export const CHANNELS = {
  connect: 'backend:connect',
  port: 'backend:port',
  stopped: 'backend:stopped',
  chooseFiles: 'files:choose',
  saveExport: 'files:export',
  command: 'window:command',
  flush: 'project:flush',
  flushed: 'project:flushed',
  project: 'project:act',
  openDropped: 'project:open-dropped',
  moved: 'project:moved',
  importChosen: 'paths:import-chosen',
  importDropped: 'paths:import-dropped',
  ownPlaces: 'places:read',
  keepOwnPlaces: 'places:keep',
} as const
